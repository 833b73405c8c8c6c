/** The value of a valid form. */
export function booleanOf(form: string): boolean {
  return form === 'true' || form === '1';
}
