/** What the rules ask for beyond the tables, so that hover and the reference can say it too. */
import type { Table } from '../standards/table';
import type { Demand } from './demand';
import { allRules } from './index';
import { EXPECTATIONS } from './ocm/expected-keyword';
import type { Severity } from './rule';
import { ADVISED } from './tdm/advised-metadata';
import { NEEDED } from './tdm/missing-metadata';
import { RECEIVE_BAND } from './tdm/missing-receive-band';

const WITH_MANEUVER = 'a manoeuvre is given';

/** By rule id. */
const DEMANDS: Readonly<Partial<Record<string, readonly Demand[]>>> = {
  'missing-mass': [
    { names: ['spacecraftParameters'], when: WITH_MANEUVER, versions: ['2.0', '3.0'] },
    { names: ['MASS'], when: WITH_MANEUVER, versions: ['3.0'] },
  ],
  'od-without-perturbations': [{ names: ['pert'], when: 'an orbit determination block is given' }],
  'expected-keyword': EXPECTATIONS,
  'missing-receive-band': [RECEIVE_BAND],
  'missing-metadata': NEEDED,
  'advised-metadata': ADVISED,
  'unknown-participant': [
    {
      names: [1, 2, 3, 4, 5].map((n) => `PARTICIPANT_${n}`),
      when: 'a path or a keyword refers to its number',
    },
  ],
  'state-count': [{ names: ['RATE_TYPE'], when: 'the lines hold rates as well as an attitude' }],
  'impossible-frequency': [
    { names: ['FREQ_OFFSET'], when: 'the received frequencies leave out the carrier' },
  ],
  'missing-angvel-frame': [{ names: ['ANGVEL_FRAME'], when: 'ATTITUDE_TYPE gives an angular velocity' }],
  'incomplete-euler-block': [{ names: ['RATE_FRAME'], when: 'Euler rates are given', versions: ['1.0'] }],
  'maneuver-without-inertia': [{ names: ['inertia'], when: WITH_MANEUVER, versions: ['1.0'] }],
};

/** For a keyword of that group, or for the group itself by its id. The severity is that of the rule. */
export function demandOn(
  name: string,
  group: string,
  table: Table,
): { when: string; severity: Severity } | undefined {
  for (const { id, types, severity } of allRules) {
    const demand = DEMANDS[id]?.find(
      (each) =>
        each.names.includes(name) &&
        (each.group ?? group) === group &&
        (each.versions?.includes(table.version) ?? true),
    );
    if (demand && types?.includes(table.type)) return { when: demand.when, severity };
  }
  return undefined;
}
