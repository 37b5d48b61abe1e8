/** Builds elements. A string child always becomes text, never markup. */

type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | undefined>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, `${value}`);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

export function button(attributes: Attributes, onPress: () => void, ...children: Child[]): HTMLButtonElement {
  const made = html('button', { type: 'button', ...attributes }, ...children);
  made.addEventListener('click', onPress);
  return made;
}

/** Leaves the editor's own shortcuts alone. */
export function onKeys(target: HTMLElement, actions: Record<string, (event: KeyboardEvent) => void>): void {
  target.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key](event);
  });
}

/** Only with Ctrl, or a pinch, so that the wheel alone still scrolls the page. */
export function onWheelZoom(target: HTMLElement, zoom: (factor: number, event: WheelEvent) => void): void {
  const listener = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    zoom(Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 250), event);
  };
  target.addEventListener('wheel', listener, { passive: false });
}

/** Where the pointer is, from the element's top left corner. */
export function pointerIn(target: Element, { clientX, clientY }: MouseEvent): [x: number, y: number] {
  const { left, top } = target.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Runs `rebuild`, and then gives the scroll and the focus back, the latter by `data-key`. */
export function keepingPlace(root: HTMLElement, rebuild: () => void): void {
  // To take the focus while the user types in the editor would steal it.
  const focused = document.hasFocus() && document.activeElement?.getAttribute('data-key');
  const top = window.scrollY;
  rebuild();
  window.scrollTo({ top });
  const keyed = [...root.querySelectorAll<HTMLElement>('[data-key]')];
  const again = keyed.find(({ dataset }) => dataset.key === focused);
  again?.focus({ preventScroll: true });
  if (again instanceof HTMLInputElement && again.type === 'text') again.select();
}
