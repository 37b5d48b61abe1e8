import 'uplot/dist/uPlot.min.css';
import './styles.css';
import type { FromPage, ToPage } from './messages';
import { Page } from './page';

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();
const page = new Page(document.querySelector('main')!, (message) => extension.postMessage(message));

window.addEventListener('message', ({ data, origin }: MessageEvent<ToPage>) => {
  if (origin === window.origin) page.show(data);
});

// The theme's colours are set on the root, and a canvas does not follow them by itself.
new MutationObserver(() => page.redraw()).observe(document.documentElement, { attributeFilter: ['style'] });

extension.postMessage({ kind: 'ready' });
