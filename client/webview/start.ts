/** What every page does first. */
import 'uplot/dist/uPlot.min.css';
import './styles.css';

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

export interface StartedPage<Incoming> {
  show(message: Incoming): void;
  redraw(): void;
}

/** Makes the page, and tells the extension `{ kind: 'ready' }`. */
export function startPage<Incoming, Outgoing>(
  make: (root: HTMLElement, post: (message: Outgoing) => void) => StartedPage<Incoming>,
): void {
  const extension = acquireVsCodeApi();
  const page = make(document.querySelector('main')!, (message) => extension.postMessage(message));

  window.addEventListener('message', ({ data, origin }: MessageEvent<Incoming>) => {
    if (origin === window.origin) page.show(data);
  });

  // The theme's colours are set on the root, and a canvas does not follow them by itself.
  new MutationObserver(() => page.redraw()).observe(document.documentElement, { attributeFilter: ['style'] });

  extension.postMessage({ kind: 'ready' });
}
