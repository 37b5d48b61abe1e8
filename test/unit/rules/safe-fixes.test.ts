/** Damage one token and make the safe fixes: the original values are back, or a finding remains on that line. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { converted, example } from '../../support/check';
import { DAMAGE_KINDS, damagesOf, outcomeOf } from '../../support/damage';
import { seeded } from '../../support/mutations';

const isLabel = ({ kind }) => kind === 'label' || kind === 'unit';

const EXCEPTIONS = {
  'The damage makes another sound message, as a changed digit does, and no fix is made.': ({ outcome }) =>
    outcome === 'unnoticed',
  'No fix is made, and the finding is on a line that the damaged one contradicts.': ({ outcome }) =>
    outcome === 'marked elsewhere',
  'A number or an hour that lost a digit is padded with a zero, which keeps what it says.': ({
    kind,
    damaged,
    result,
  }) => kind === 'value' && result.replace(/[0\s]/g, '') === damaged.replace(/[0\s]/g, ''),
  'Nothing else in the message bears on this quantity, so its label is believed.': (damage) =>
    isLabel(damage) &&
    /MASS$|^(?:MAN_DURA(?:TION)?|INTEGRATION_INTERVAL|SENSOR_FREQUENCY|CP)$/.test(damage.name),
  'A tracking record holds one value, and a value is judged by its own record alone.': (damage) =>
    isLabel(damage) && /^(?:RANGE|DOPPLER_INTEGRATED)$/.test(damage.name),
  'Nothing else in the message bears on this quantity, so the unit that it lacks is taken to be the standard one.':
    ({ kind, name }) => kind === 'scale' && /CROSS_TRACK$/.test(name),
  'A covariance may rightly be tiny, so one without its unit is doubted only if far from all the others.': ({
    kind,
    name,
  }) => kind === 'scale' && /^C(\w+)_(?!\1$)/.test(name),
};

const EXAMPLES = readdirSync(join(__dirname, '../../../examples')).filter(
  (name) => /\.\w\wm$/.test(name) && name !== 'mistakes.opm',
);

it('restores the values or leaves a finding, in every type and both encodings', { timeout: 120_000 }, () => {
  const random = seeded(Number(process.env.SEED ?? 20260314));
  const [harmed, tried] = [[], new Set()];
  for (const file of EXAMPLES) {
    for (const [encoding, sound] of [
      ['kvn', example(file)],
      ['xml', converted(example(file), 'xml')],
    ]) {
      for (const damage of damagesOf(sound, Number(process.env.ROUNDS ?? 10), random)) {
        const { outcome, result } = outcomeOf(sound, damage);
        tried.add(`${damage.kind} in ${encoding}`);
        if (outcome === 'restored' || outcome === 'marked') continue;
        const damaged = damage.text.split('\n')[damage.line - 1].trim();
        const isExcepted = Object.values(EXCEPTIONS).some((applies) =>
          applies({ ...damage, outcome, result, damaged }),
        );
        if (!isExcepted) harmed.push(`${file}, ${damage.kind}, ${outcome}: ${damaged} -> ${result}`);
      }
    }
  }
  expect(harmed).toEqual([]);
  expect(tried.size).toBe(2 * DAMAGE_KINDS.length);
});
