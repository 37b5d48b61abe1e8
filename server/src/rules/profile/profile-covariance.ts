import type { Group, MessageType } from '../../standards/table';
import { ocmWith } from '../ocm/doc-example';
import { labelOf, nameOf, tableName } from '../wording';
import { inForce, titleOf, type ProfileRule } from './profile';

/** The group in a segment's data that holds it. A CDM always has one, and the other types never do. */
const HOMES: Readonly<Partial<Record<MessageType, string>>> = {
  OPM: 'covarianceMatrix',
  OMM: 'covarianceMatrix',
  RDM: 'covarianceMatrix',
  OEM: 'covarianceSection',
  OCM: 'cov',
  ACM: 'cov',
};

function childOf(group: Group | undefined, id: string): Group | undefined {
  return group?.children.find((child): child is Group => child.kind === 'group' && child.id === id);
}

export const profileCovariance: ProfileRule = {
  id: 'profile-covariance',
  severity: 'error',
  docs: {
    summary: 'A profile requires a covariance, and there is none.',
    detail: 'It holds for OPM, OMM, RDM, OCM and ACM, and for each segment of an OEM.',
    example: {
      profile: { covarianceRequired: true },
      good: ocmWith('COV_START', 'COV_TYPE = CARTP', '0.0 1.4e-04 0.0 7.2e-03 0.0 0.0 4.0e-04', 'COV_STOP'),
      bad: ocmWith(),
    },
  },
  isAskedBy: ({ covarianceRequired }) => covarianceRequired === true,
  hooks: (profiles) => ({
    closedBlocks: {
      segment(segment, context): void {
        const { table, encoding } = context;
        const home = HOMES[table.type];
        const profile = inForce(profiles, table).at(0);
        const data = segment.children.find(({ group }) => group.id === 'data');
        if (!home || !profile || data?.hasHad(home)) return;
        const group = childOf(childOf(segment.group, 'data'), home);
        const place = data && group ? data.placeFor(group) : segment.last;
        const where = group
          ? ` after ${table.type === 'OEM' ? 'the states of each segment' : nameOf(place, encoding)}`
          : `, which ${tableName(table)} cannot hold`;
        context.report(labelOf(place), `${titleOf(profile)} requires a covariance${where}.`);
      },
    },
  }),
};
