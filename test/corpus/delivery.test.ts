/** Whatever is written for a receiver passes its profile as a file; anything else is refused with a reason. */
import { expect, it } from 'vitest';
import { deliverTask, receiverNamed } from '../../server/src/api/delivery';
import { complete } from '../../server/src/values/task';
import { findings, sourceOf } from '../support/check';
import { configuration } from '../support/configuration';
import { corpusBytes, manifest } from './shared';

const MAX_BYTES = 100_000;
const VALUES = {
  'space-track': { OBJECT_NAME: 'SAT', OBJECT_ID: '25544' },
  tracss: {
    OBJECT_DESIGNATOR: '25544',
    INTERNATIONAL_DESIGNATOR: '1998-067A',
    TRAJ_BASIS: 'CANDIDATE',
    ...Object.fromEntries(
      ['ORIGINATOR_PHONE', 'ORIGINATOR_EMAIL', 'ORIGINATOR_ADDRESS', 'OPERATOR', 'OWNER', 'COUNTRY'].map(
        (name) => [name, 'UNKNOWN'],
      ),
    ),
  },
};

it.each(Object.entries(VALUES))('every OEM and OCM for %s', (profile, set) => {
  const team = configuration({ use: [profile] });
  const faults = [];
  let written = 0;
  for (const { file, type } of manifest) {
    if (!['OEM', 'OCM'].includes(type) || corpusBytes(file).length > MAX_BYTES) continue;
    let [text, name] = ['', ''];
    const options = { set, onName: ({ stem = 'result', extension }) => (name = `${stem}.${extension}`) };
    const write = (bytes) => void (text += Buffer.from(bytes).toString());
    const receiver = receiverNamed(profile, team.rulesFor(file));
    const { refusal } = complete(deliverTask(sourceOf(corpusBytes(file)), receiver, options, write));
    if (refusal) expect([text, refusal.reasons.length > 0]).toEqual(['', true]);
    if (refusal) continue;
    written++;
    for (const { severity, rule, message } of findings(text, { rules: team.rulesFor(name) }))
      if (severity === 'error' || /^(?:profile|tracss)/.test(rule)) faults.push(`${file}: ${message}`);
  }
  expect(faults).toEqual([]);
  expect(written).toBeGreaterThan(5);
});
