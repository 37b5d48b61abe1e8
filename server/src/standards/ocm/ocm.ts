import { group } from '../build';
import { header } from '../shared/header';
import { userDefined } from '../shared/user-defined';
import type { Group, Table } from '../table';
import { covariance } from './covariance';
import { maneuver } from './maneuver';
import { metadata } from './metadata';
import { orbitDetermination } from './orbit-determination';
import { perturbations } from './perturbations';
import { physical } from './physical';
import type { Edition } from './rows';
import { trajectory } from './trajectory';

function user(edition: Edition): Group {
  const block = userDefined({
    id: 'user',
    clause: 'table 6-12',
    markers: ['USER_START', 'USER_STOP'],
    ...(edition === 'draft' ? { element: 'userDef' } : { element: 'user', formerElements: ['userDef'] }),
  });
  // Table 6-12 demands a parameter; the schema lets the block be empty.
  const children = block.children.map((row) =>
    row.kind === 'keyword' ? { ...row, required: true, inXml: { required: false } } : row,
  );
  return { ...block, children };
}

function data(edition: Edition): Group {
  const description = 'Whichever blocks the originator has to offer, in a fixed order. All are optional.';
  return group({ id: 'data', element: 'data', title: 'data', description, clause: 'table 6-1' }, [
    trajectory(edition),
    physical(),
    covariance(edition),
    maneuver(edition),
    perturbations(),
    orbitDetermination(edition),
    user(edition),
  ]);
}

function body(edition: Edition): Group {
  const description = 'The metadata and the data of one space object.';
  return group(
    { id: 'body', element: 'body', title: 'body', description: 'Holds the one segment.', clause: '8.11.6' },
    [
      group({ id: 'segment', element: 'segment', title: 'segment', description, clause: '8.11.7' }, [
        metadata(edition),
        data(edition),
      ]),
    ],
  );
}

export function ocmTable(edition: Edition): Table {
  const published = edition === 'published';
  return {
    type: 'OCM',
    version: '3.0',
    title: 'Orbit Comprehensive Message',
    ...(published ? { schema: 'ndmxml-4.0.0-master-4.0.xsd' } : { draft: '2021 draft' }),
    book: { id: published ? 'CCSDS 502.0-B-3' : 'CCSDS 502.0-P-2.1', title: 'Orbit Data Messages' },
    // An OCM's lines may have any length (7.3.3).
    syntax: {
      units: 'optional',
      valueCase: 'upperOrLower',
      clauses: {
        lines: '7.3',
        order: '6.2.2.1',
        numbers: '7.5',
        times: '7.5.10',
        units: '7.7.3',
        comments: '7.8.10',
      },
    },
    root: group(
      {
        id: 'message',
        element: 'ocm',
        title: 'message',
        description:
          'All that is known of one orbit: trajectories, covariances, manoeuvres, the object itself, and how the orbit was found.',
        clause: 'table 6-1',
      },
      [header({ clause: 'table 6-2', classification: published, messageId: 'optional' }), body(edition)],
    ),
  };
}
