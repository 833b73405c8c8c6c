import { element, messageOf } from './dom.js';

/** Puts a form in place of `shown`. Enter saves, and Escape puts `shown` back. If `save` throws, the form says why. */
export function editInPlace(shown: HTMLElement, text: string, save: (text: string) => void): void {
  const field = element('textarea', { ariaLabel: 'Value' }, text);
  const fault = element('div', { className: 'error', role: 'alert' });
  const cancel = element('button', { type: 'button', onclick: () => form.replaceWith(shown) }, 'Cancel');
  const form = element('form', {}, field, element('button', {}, 'Save'), cancel, fault);
  form.onsubmit = (event) => {
    event.preventDefault();
    try {
      // A text area turns each CR into LF, which is no edit.
      if (field.value === text.replace(/\r\n?/g, '\n')) cancel.click();
      else save(field.value);
    } catch (error) {
      fault.textContent = messageOf(error);
    }
  };
  field.onkeydown = (event) => {
    if (event.key === 'Escape') cancel.click();
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    form.requestSubmit();
  };
  field.rows = text.split('\n').length;
  shown.replaceWith(form);
  field.focus();
  field.select();
}
