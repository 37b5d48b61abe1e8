/** The examples printed in the NHM draft, cut from its text. */
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { converted, findings } from '../support/check';
import { sharedPath } from './shared';

const draft = readFileSync(sharedPath('standards/drafts/nhm_510.0-W-14.txt'), 'utf8');

/** From the first `from` that follows `heading`, up to and including `to`. */
function cut(heading: string, from: string, to: string) {
  const headingAt = draft.indexOf(heading);
  const start = draft.indexOf(from, headingAt);
  const end = draft.indexOf(to, start);
  if (Math.min(headingAt, start, end) < 0) throw new Error(`No example under "${heading}".`);
  return `${draft.slice(start, end + to.length)}\n`;
}

/** A message around a passage that is only definitions and records. */
function around(start: string, definitions: string, records: string) {
  return [
    'CCSDS_NHM_VERS = 1.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE',
    `META_START\nTIME_SYSTEM = UTC\nOBJECT_NAME = PROBE\nOBJECT_ID = 2024-123A\nSTART_TIME = ${start}`,
    `${definitions}\nMETA_STOP\nDATA_START\n${records}\nDATA_STOP\n`,
  ].join('\n');
}

const flagged = (text: string) => findings(text).map((finding) => `${finding.rule}: ${finding.text}`);

describe('annex F, in KVN', () => {
  const text = cut('\nEXAMPLE NAVIGATION HARDWARE MESSAGES', 'CCSDS_NHM_VERS', 'DATA_STOP');
  const onARealDay = text.replaceAll('2009-06-49', '2009-06-29');

  it('has an impossible date on every record', () => {
    const times = findings(text).filter(({ rule }) => rule === 'invalid-time');
    expect(times.length).toBeGreaterThan(1);
    for (const finding of times) expect(finding.text).toMatch(/^2009-06-49T/);
  });

  it('has four more mistakes', () => {
    const others = [
      'invalid-mnemonic: V4.F6B',
      'undefined-record: ACS.STA1.STAR1.V4.I3B',
      'undefined-record: ACS.STA1.STAR2.V4.I3B',
    ];
    expect(flagged(onARealDay)).toEqual(['invalid-time: 2009-06-29T4.:00:00Z', ...others]);
    expect(flagged(text).filter((finding) => !finding.startsWith('invalid-time'))).toEqual(others);
  });

  it('is clean once they are mended', () => {
    const mended = onARealDay.replace('T4.:', 'T04:').replace('V4.F6B', 'V7.F6B').replaceAll('STA1', 'STA2');
    expect(findings(mended)).toEqual([]);
  });
});

describe('annex G, in XML', () => {
  const text = cut('\nNHM EXAMPLE IN XML FORMAT', '<?xml', '</nhm>');

  it('has two definitions whose types do not add up to their count', () => {
    expect(flagged(text)).toEqual(['invalid-mnemonic: V4.F6B', 'invalid-mnemonic: V4.F4B']);
  });

  it('goes to KVN and back once they are mended', () => {
    const mended = text.replace('V4.F6B', 'V7.F6B').replaceAll('V4.F4B', 'V5.F4B');
    const leaves = (xml: string) => xml.match(/<(\w+)>[^<]+<\/\1>/g);
    expect(findings(mended)).toEqual([]);
    expect(leaves(converted(converted(mended, 'kvn'), 'xml'))).toEqual(leaves(mended));
  });
});

describe('the three records shown in both encodings', () => {
  it('convert as printed', () => {
    const kvn = cut('2. Three sample', 'THM.', '3. The KVN').replace('3. The KVN', '');
    const xml = cut('3. The KVN sample', '<hardwareDataRecord>', 'Figure').replace('Figure', '');
    const definitions = kvn.match(/^\S+(?= =)/gm)?.map((mnemonic) => `DEFINE = ${mnemonic}`) ?? [];
    const message = around('2011-10-28T00:00:00', definitions.join('\n'), kvn);
    expect(definitions).toHaveLength(3);
    expect(findings(message)).toEqual([]);
    expect(converted(message, 'xml').replace(/\s/g, '')).toContain(xml.replace(/\s/g, ''));
  });
});

describe('the definitions of table 4-3 with the records of table 4-4', () => {
  it('have three digits of seconds, and typographic quotes', () => {
    const definitions = cut('Examples of Define Blocks', 'DEFINE', 'good data');
    // The table says that its long records are wrapped only in print.
    const records = cut('Table 4-4. Summary', 'ACS.OBC1', ' CONVERGED\n').replace(/\n +/g, ' ');
    const found = findings(around('2006-001T00:00:00', definitions, records));
    expect(found.filter(({ severity }) => severity === 'error')).toMatchObject([
      { rule: 'invalid-time', text: '2006-001T00:00:005Z' },
    ]);
    expect(new Set(found.map(({ rule }) => rule))).toEqual(new Set(['invalid-time', 'invalid-character']));
  });
});
