/** What a page says first, and the field for a conjunction's hard-body radius. */
import type { Lead } from '../../server/src/lsp/protocol';
import { html } from './dom';

/** `chosen` is the user's own radius; `onChoice` gets undefined when the field is emptied. */
export function radiusField(
  chosen: number | undefined,
  placeholder: string,
  onChoice: (metres: number | undefined) => void,
): HTMLElement {
  const input = html('input', {
    type: 'text',
    inputmode: 'decimal',
    size: 7,
    placeholder,
    value: chosen,
    'data-key': 'radius',
  });
  const complaint = html('span', { class: 'problem', role: 'alert' });
  input.addEventListener('change', () => {
    const text = input.value.trim();
    const metres = text === '' ? undefined : Number(text);
    const isValid = metres === undefined || (metres > 0 && metres < Infinity);
    input.ariaInvalid = `${!isValid}`;
    complaint.textContent = isValid ? '' : 'Give a number of metres above zero.';
    if (isValid) onChoice(metres);
  });
  return html('span', { class: 'field' }, html('label', {}, 'Hard-body radius', input, 'm'), complaint);
}

export function leadElement({ headline, text, isWarning }: Lead, ...controls: Node[]): HTMLElement {
  return html(
    'section',
    { class: isWarning ? 'lead warning' : 'lead' },
    html('h2', {}, headline),
    html('p', {}, text),
    controls.length > 0 && html('p', { class: 'fields' }, ...controls),
  );
}
