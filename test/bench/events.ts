/** `events` on a large inbox, beside `check` on the same files. */
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cdmText } from '../support/cdm-text';
import { converted } from '../support/check';
import { cli, compare, peak } from './command-line';

const EVENTS = 1000;
const UPDATES = 10;
const RUNS = 3;

/** No two are alike, and none is so clear a miss that its 3D probability is cheap. */
function messageOf(event: number, update: number) {
  const growth = 1 + (UPDATES - 1 - update) / 3;
  return cdmText({
    id: `${event}-${update}`,
    created: `2026-03-${10 + update}T06:00:00`,
    tca: '2026-03-20T12:00:00',
    objects: [
      ['90001', 'DEMOSAT 1', 'YES'],
      [`${10_000 + event}`, 'DEMO DEBRIS', 'NO'],
    ],
    angle: 10 + (event % 167),
    miss: [(event % 101) + update, 50 + event + 20 * update],
    sigmas: [
      [9, 120 * growth, 6],
      [24, (300 + event) * growth, 19],
    ],
  });
}

function inboxIn(parent: string) {
  const folder = join(parent, 'events');
  if (existsSync(folder)) return folder;
  mkdirSync(folder);
  for (let event = 0; event < EVENTS; event++) {
    for (let update = 0; update < UPDATES; update++)
      writeFileSync(join(folder, `${event}-${update}.xml`), converted(messageOf(event, update), 'xml'));
  }
  return folder;
}

export function eventCases(parent: string) {
  return {
    events() {
      const [work, inbox] = ['events, 10,000 CDMs of 1,000 events', inboxIn(parent)];
      return [
        compare(work, [...cli, 'events', inbox], 'check', [...cli, 'check', '--strict', inbox], 5, RUNS),
        peak(work, ['events', inbox], 200),
      ];
    },
  };
}
