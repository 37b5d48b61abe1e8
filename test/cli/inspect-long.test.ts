import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { joined, ocmKvn, oemKvn, timeAt } from '../support/generated';

const inspect = (input, format, env = {}) => run(['inspect', '-', '--format', format], { input, env });

test('the JSON holds every segment, in a heap too small for them all', { timeout: 120_000 }, () => {
  const input = joined(oemKvn(60_000, 2)) + joined(oemKvn(4, 2));
  const { status, stdout } = inspect(input, 'json', { NODE_OPTIONS: '--max-old-space-size=32' });
  expect(status).toBe(0);
  const json = JSON.parse(stdout);
  expect(stdout === `${JSON.stringify(json, null, 2)}\n`).toBe(true);
  expect(json.messages.map(({ records, segments }) => [records, segments.length])).toEqual([
    [60_000, 30_000],
    [4, 2],
  ]);
  expect(json.messages[0].segments.at(-1)).toMatchObject({
    gapBefore: 10,
    series: [{ records: 2, span: { stopTime: timeAt(599_990).replace('.000', '') } }],
  });
});

test('the JSON holds every series of a segment', () => {
  const [segment] = JSON.parse(inspect(joined(ocmKvn(4000)), 'json').stdout).messages[0].segments;
  expect([segment.records, segment.series.length]).toEqual([8000, 4000]);
});

test('the text sums up what follows the first 1,000 segments of each message', () => {
  const { stdout } = inspect(joined(oemKvn(2400, 2)) + joined(oemKvn(4, 2)), 'text');
  expect(stdout.match(/^Segment \d+$/gm)).toHaveLength(1002);
  expect(stdout.match(/^The rest/gm)).toHaveLength(1);
  expect(stdout).toMatch(
    /Segments +200\n +Data +400 records in 200 series, no gaps\n +Longest gap before a segment +10 s\n\nOrbit/,
  );
});

test('the text sums up what follows the first 1,000 series', () => {
  expect(inspect(joined(ocmKvn(1005)), 'text').stdout).toMatch(
    /in full\n +Data +10 records in 5 series, no gaps\n$/,
  );
});
