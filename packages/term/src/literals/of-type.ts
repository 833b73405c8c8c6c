import type { IRI } from '@rdfx/iri';
import { Literal } from '../terms/classes.js';
import { xsdName } from '../terms/datatypes.js';
import { doubleForm, isBytes, isValidDate, type NativeValue } from './from-native.js';
import { isValidLiteral } from './valid-literal.js';
import { hexForm } from './xsd/binary.js';
import { decimalForm, decimalOf } from './xsd/decimal.js';
import { familyOf, isBinaryType, isExactType } from './xsd/families.js';

/**
 * A whole number is written with all of its digits, since `String` pads with zeros. A fraction such as `0.1`, or a round
 * figure such as `3e25`, stands for the decimal that it is written as.
 */
function exactForm(value: number): string {
  const isRoundFigure = Math.abs(value) >= 1e21 && Number(value.toPrecision(15)) === value;
  return Number.isInteger(value) && !isRoundFigure ? String(BigInt(value)) : decimalForm(decimalOf(String(value)));
}

function numberForm(name: string, value: number): string {
  if (name === 'double' || name === 'float') return doubleForm(value);
  return Number.isFinite(value) && isExactType(name) ? exactForm(value) : String(value);
}

function bytesForm(name: string, bytes: Uint8Array, base64: string): string | undefined {
  if (name === 'hexBinary') return hexForm(bytes);
  const takesAnyText = name === '' || name === 'anyURI' || familyOf(name) === 'string';
  return name === 'base64Binary' || takesAnyText ? base64 : undefined;
}

function formFor(name: string, value: NativeValue, naturalForm: string): string | undefined {
  // Base64 can spell `true` or `1234`, so a valid form alone does not show that bytes and datatype go together.
  if (isBytes(value)) return bytesForm(name, value, naturalForm);
  if (isBinaryType(name)) return undefined;
  if (typeof value === 'number') return numberForm(name, value);
  if (isValidDate(value) && name === 'date') return naturalForm.split('T')[0];
  if (isValidDate(value) && name === 'time') return naturalForm.split('T')[1];
  return naturalForm;
}

/** A JavaScript value as a literal of `datatype`, given the form of its own datatype; `undefined` if it does not fit. */
export function literalOfType(value: NativeValue, naturalForm: string, datatype: IRI): Literal | undefined {
  const form = formFor(xsdName(datatype), value, naturalForm);
  const typed = form === undefined ? undefined : new Literal(form, datatype);
  return isValidLiteral(typed) ? typed : undefined;
}
