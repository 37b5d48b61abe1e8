import { describe, expect, test } from 'vitest';
import { explain } from '../../../server/src/features/explain';
import { documentedRules } from '../../../server/src/rules/profile';
import { run } from '../../support/cli';
import { EXAMPLES, inEncoding } from '../../support/navigation';

test.each([
  ['Y_DOT', 'OPM', /^Y_DOT \[km\/s] · state vector\n\nVelocity[^]*OPM 3.0 · CCSDS 502.0-B-3, table 3-3/],
  ['y_dot', 'OEM', /^Y_DOT \[km\/s] · ephemeris line/],
  ['META_START', 'TDM', /^META_START · metadata/],
  ['stateVector', 'OEM', /^stateVector · ephemeris line/],
  ['USER_DEFINED_COLOUR', 'OMM', /^USER_DEFINED_/],
  ['RECEIVE_FREQ_2', undefined, /^RECEIVE_FREQ_2 \[Hz]/],
  ['SPIN_ALPHA', 'AEM', /^SPIN_ALPHA \[deg] · attitude line/],
  ['THR_ISP', undefined, /^THR_ISP \[s]/],
  ['wrong-unit', undefined, /^wrong-unit · error\n[^]*\nRight:\n\n {4}\S[^]*\nWrong:\n\n {4}\S/],
] as const)('%s of %s', (name, type, expected) => expect(explain(name, type)).toMatch(expected));

test('versions that say the same share one text', () => {
  const text = explain('Y_DOT', 'OPM');
  expect(text.match(/Velocity along/g)).toHaveLength(1);
  expect(text.match(/^OPM \d/gm)).toHaveLength(3);
});

test('every rule is explained', () => {
  for (const { id, docs } of documentedRules()) expect(explain(id)).toContain(docs.summary);
});

test.each(EXAMPLES)('every keyword and element of %s is explained', (name) => {
  const type = name.slice(-3).toUpperCase() as Parameters<typeof explain>[1];
  const keywords = inEncoding(name, 'kvn').match(/^[A-Z]\w*(?= |$)/gm);
  const elements = inEncoding(name, 'xml').match(/(?<=<)\w+/g);
  expect([...new Set([...keywords, ...elements])].filter((each) => !explain(each, type))).toEqual([]);
});

describe('ccsds-nav explain', () => {
  test('prints plain text that fits a terminal', () => {
    const { status, stdout } = run(['explain', 'ref_frame', '--type', 'oem']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^REF_FRAME · metadata\n/);
    expect(stdout).not.toMatch(/[`\\]|OPM|^.{101}/m);
  });

  test.each([
    [['REF_FRAM'], 'did you mean REF_FRAME'],
    [['wrong-units'], 'did you mean wrong-unit'],
    [['TCA', '--type', 'OEM'], '"TCA" is neither a keyword of the OEM nor a rule'],
    [['X', '--type', 'XYZ'], '--type'],
    [[], 'Name one keyword or rule'],
  ])('%j is a wrong call', (args, message) => {
    expect(run(['explain', ...args])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
