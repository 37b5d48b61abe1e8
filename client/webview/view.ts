/** What the figures share. */
import type { Interval } from '../../server/src/lsp/protocol';
import { html } from './dom';

/** A figure is made, put on the page, and then drawn whenever its width or the zoom changes. */
export interface View {
  readonly element: HTMLElement;
  draw(): void;
  dispose?(): void;
}

/** What a click on a point of a chart leads to. */
export interface Places {
  /** To follow "to": "go to its line". */
  action: string;
  name(line: number): string;
}

export const LINES: Places = { action: 'go to its line', name: (line) => `line ${line + 1}` };

export interface Surroundings {
  /** Names the figure from one edit to the next. */
  key: string;
  places: Places;
  reveal(line: number): void;
  /** The user's choices for this figure, which outlive an edit. */
  remembered<State>(initial: () => State): State;
  /** What the charts on that clock show; `whole` is all that they have. */
  times(clock: string): { shown: Interval; whole: Interval };
  zoom(clock: string, shown: Interval | undefined): void;
}

/** In pixels: how near the pointer must be to a point. */
export const REACH = 24;

export function heading(title: string, caption: string | undefined, ...controls: Node[]): HTMLElement {
  return html(
    'figcaption',
    {},
    html('div', {}, html('h2', {}, title), caption && html('span', { class: 'muted' }, caption)),
    html('div', { class: 'controls' }, ...controls),
  );
}

/** A figure's drawing area, which takes the keys. */
export function stage(key: string, label: string, kind: string): HTMLElement {
  return html('div', {
    class: `stage ${kind}`,
    tabindex: 0,
    role: 'application',
    'aria-label': label,
    'data-key': key,
  });
}

/** Tells of the chosen point; while there is none, the styles show the hint that suits mouse or keyboard. */
export function readout(mouse: string, keys: string): HTMLElement {
  return html('p', { class: 'readout', 'aria-live': 'polite', 'data-mouse': mouse, 'data-keys': keys });
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Undefined if there are no values. */
export function extent(values: Iterable<number>): Interval | undefined {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least <= most ? [least, most] : undefined;
}

export function isAlone(runs: number[], at: number): boolean {
  return runs[at] !== runs[at - 1] && runs[at] !== runs[at + 1];
}
