// The families of numeric XSD datatypes, by local name.

export function isIntegerType(name: string): boolean {
  return /^(?:integer|(?:nonP|p)ositiveInteger|(?:nonN|n)egativeInteger|byte|short|int|long|unsigned(?:Byte|Short|Int|Long))$/.test(
    name,
  );
}

export function isExactType(name: string): boolean {
  return name === 'decimal' || isIntegerType(name);
}

export function isNumericType(name: string): boolean {
  return name === 'double' || name === 'float' || isExactType(name);
}
