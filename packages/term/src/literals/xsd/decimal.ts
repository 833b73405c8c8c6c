/** The canonical form of a valid decimal or integer form: no `+`, no spare zeros, and a point only before a fraction. */
export function canonicalDecimal(form: string): string {
  const [whole, fraction = '']: (string | undefined)[] = form.replace(/^[+-]?0*/, '').split('.');
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  const digits = (whole || '0') + (end ? `.${fraction.slice(0, end)}` : '');
  return form[0] === '-' && digits !== '0' ? `-${digits}` : digits;
}

/** A finite number written without an exponent. */
export function plainDecimal(value: number): string {
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const padded = point > 0 ? digits.padEnd(point, '0') : '0'.repeat(-point) + digits;
  const cut = Math.max(point, 0);
  return canonicalDecimal(`${value < 0 ? '-' : ''}${padded.slice(0, cut)}.${padded.slice(cut)}`);
}
