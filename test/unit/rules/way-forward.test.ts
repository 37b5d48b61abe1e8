import { describe, expect, it } from 'vitest';
import { converted, example, findings, fixed } from '../../support/check';

const only = (text, id) => {
  const own = findings(text).filter(({ rule }) => rule === id);
  expect(own).toHaveLength(1);
  return own[0];
};

describe('a loss of mass that is written as positive', () => {
  const mistakes = example('mistakes.opm');
  const opm = example('orbit.opm');

  it('is offered the other sign, which --fix leaves to the user', () => {
    const { fixes } = only(mistakes, 'out-of-range');
    expect(fixes).toEqual([{ title: 'Change to -0.098', safe: false }]);
    expect(fixes[0].apply()).toMatch(/^MAN_DELTA_MASS += -0\.098 +\[kg\]$/m);
    expect(fixed(mistakes)).toMatch(/^MAN_DELTA_MASS += 0\.098 /m);
  });

  it.each([
    ['a plus sign', opm.replace('-0.098', '+9.80E-02'), '= -9.80E-02 '],
    ['XML', converted(opm, 'xml').replace('-0.098', '0.098'), '>-0.098</MAN_DELTA_MASS>'],
  ])('keeps its digits, with %s', (_form, text, expected) => {
    const mended = only(text, 'out-of-range').fixes[0].apply();
    expect(mended).toContain(expected);
    expect(findings(mended)).toEqual([]);
  });

  it('is the only number out of range whose sign is doubted', () => {
    expect(only(opm.replace('-0.098', '0.0'), 'out-of-range').fixes).toEqual([]);
    expect(only(opm.replace('850.0', '-850.0'), 'out-of-range').fixes).toEqual([]);
  });

  it('leaves mistakes.opm clean once each first fix is taken', () => {
    let text = mistakes;
    for (let count = 0; count < 6; count++) text = findings(text)[0].fixes[0].apply();
    expect(findings(text)).toEqual([]);
  });
});

describe("a record's time", () => {
  const tdm = example('tracking.tdm');
  const TAG = /(?<=^RANGE += )\S+/m;

  it.each([
    ['2026-02-30T08:00:00', 'invalid-time', 'The time tag is not a real time: February 2026 has 28 days.'],
    ['2026-03-14T08:00', 'invalid-time', expect.stringMatching(/^The time tag has /)],
    ['2026-03-14Tnoon', 'invalid-time', expect.stringMatching(/^The time tag must be a time /)],
    ['2015-03-14T23:59:60', 'leap-second', expect.stringMatching(/^The time tag has second 60/)],
  ])('is the time tag on a KVN line: %s', (time, rule, message) => {
    const text = tdm.replace(TAG, time);
    expect(only(text, rule).message).toEqual(message);
    expect(findings(text).filter((each) => each.message.includes('EPOCH'))).toEqual([]);
  });

  it("is so on an OEM's line too", () => {
    const text = example('ephemeris.oem').replace(/^2026-03-14/m, '2026-02-30');
    expect(only(text, 'invalid-time').message).toMatch(/^The time tag is not a real time/);
  });

  it('has the name of its element in XML', () => {
    const text = converted(tdm, 'xml').replace('<EPOCH>2026-03-14', '<EPOCH>2026-02-30');
    expect(only(text, 'invalid-time').message).toMatch(/^EPOCH is not a real time/);
  });
});
