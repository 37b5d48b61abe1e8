import { button, html } from './dom';
import { isDashed, seriesName } from './theme';

/** A button for each name, which hides and shows it. */
export function legend(
  items: { name: string; pen: number }[],
  hidden: Set<string>,
  key: string,
  onChange: () => void,
): HTMLElement {
  const entries = items.map(({ name, pen }) => {
    const swatch = html('span', { class: `swatch ${seriesName(pen)}${isDashed(pen) ? ' dashed' : ''}` });
    const toggle = (): void => {
      if (!hidden.delete(name)) hidden.add(name);
      entry.ariaPressed = `${!hidden.has(name)}`;
      onChange();
    };
    const entry = button(
      { 'aria-pressed': `${!hidden.has(name)}`, 'data-key': key + name },
      toggle,
      swatch,
      name,
    );
    return entry;
  });
  return html('div', { class: 'legend' }, ...entries);
}
