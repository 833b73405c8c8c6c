// The values of the two binary types. Each function takes a datatype's name and a form that is valid for it.

export function bytesOf(name: string, form: string): Uint8Array {
  if (name === 'base64Binary') return Uint8Array.from(atob(form), (character) => character.charCodeAt(0));
  return new Uint8Array(form.length / 2).map((_, index) => parseInt(form.slice(2 * index, 2 * index + 2), 16));
}

export function canonicalBinary(name: string, form: string): string {
  return name === 'base64Binary' ? form.replaceAll(' ', '') : form.toUpperCase();
}

export function hexForm(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}
