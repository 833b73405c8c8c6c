/** A decimal number of any size and precision: `units` divided by ten to the power of `scale`. */
export interface Decimal {
  readonly units: bigint;
  /** Never negative. */
  readonly scale: number;
}

export function wholeNumber(units: bigint): Decimal {
  return { units, scale: 0 };
}

/** The number that a valid form stands for. It may have an exponent, as long as that is of a sensible size. */
export function decimalOf(form: string): Decimal {
  const [mantissa, exponent = '0'] = form.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const units = BigInt(whole + fraction);
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? wholeNumber(units * 10n ** BigInt(-scale)) : { units, scale };
}

/** A finite JavaScript number with all of its digits: `0.1` has 55. */
export function exactly(value: number): Decimal {
  let scale = 0;
  for (; !Number.isInteger(value); scale++) value *= 2;
  return { units: BigInt(value) * 5n ** BigInt(scale), scale };
}

export function negated({ units, scale }: Decimal): Decimal {
  return { units: -units, scale };
}

export function sum(a: Decimal, b: Decimal): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: a.units * 10n ** BigInt(scale - a.scale) + b.units * 10n ** BigInt(scale - b.scale), scale };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  return Math.sign(Number(sum(a, negated(b)).units));
}

/** The greatest integer that is not greater, and the rest as a point and digits, or `''` if there is no rest. */
export function wholeAndFraction({ units, scale }: Decimal): [whole: bigint, fraction: string] {
  const one = 10n ** BigInt(scale);
  const rest = ((units % one) + one) % one;
  const digits = String(rest).padStart(scale, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return [(units - rest) / one, end ? `.${digits.slice(0, end)}` : ''];
}

/** The shortest form with no exponent. */
export function decimalForm(value: Decimal): string {
  const isNegative = value.units < 0;
  return (isNegative ? '-' : '') + wholeAndFraction(isNegative ? negated(value) : value).join('');
}
