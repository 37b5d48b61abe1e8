import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';

const FOLDER = 'examples/events';

test('it lists the riskiest event first, and is a gate', () => {
  const { status, stdout, stderr } = run(['events', FOLDER, '--fail-above', '1e-4']);
  expect(stdout.split('\n')[1].split(/ {2,}/)).toEqual([
    expect.stringMatching(/^4\.3[23]\de-3 \(3D\)$/),
    'rising',
    'DEMOSAT 1 (90001)',
    'DEMO ROCKET BODY (90412)',
    '2026-03-17T04:12:09',
    '262',
    '4',
    'DEMOSAT 1',
  ]);
  expect([status, stderr]).toEqual([1, '5 events, from 11 messages.\nAbove 1e-4: 1 event.\n']);
  expect(run(['events', FOLDER, '--fail-above', '0.01']).status).toBe(0);
});

test('it reads standard input, takes a radius, and writes CSV', () => {
  const input = example('conjunction.cdm').replace(/^COMMENT HBR.*\n/m, '');
  const { stdout } = run(['events', '-', '--hbr', '15', '--format', 'csv'], { input });
  const [row] = parse<Record<string, string>>(stdout, { columns: true });
  expect(row).toMatchObject({ object1: '90001', object2: '90517', method: 'threeD', maneuverable2: 'false' });
  expect(Number(row.probability)).toBeCloseTo(2.113e-3, 5);
});

test('JSON has the histories, and names what is damaged but not what is none of ours', () => {
  const folder = tempFolder();
  cpSync(FOLDER, folder, { recursive: true });
  writeFileSync(join(folder, 'empty.cdm'), '');
  writeFileSync(join(folder, 'notes.txt'), 'Call the other operator.');
  const { status, stdout, stderr } = run(['events', folder, join(folder, 'gone'), '--format', 'json']);
  const { events, skipped } = JSON.parse(stdout);
  expect(events.map(({ messages }) => messages.length)).toEqual([4, 1, 2, 3, 1]);
  for (const { probability } of events[0].messages)
    expect(probability.threeD / probability.stated).toBeCloseTo(1, 2);
  expect(skipped.map(({ path }) => path)).toEqual([join(folder, 'gone'), join(folder, 'empty.cdm')]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('empty.cdm: ')]);
});

test.for([
  [['events'], 'Name at least one'],
  [['events', FOLDER, '--fail-above', '1%'], 'a probability from 0 to 1'],
  [['events', 'examples/orbit.opm'], 'no usable CDM'],
] as const)('%j is refused', ([args, words]) => {
  expect(run([...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});
