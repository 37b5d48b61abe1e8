/** What the three issues of the Orbit Data Messages book give each of their messages. */
import { group } from '../build';
import { header } from '../shared/header';
import type { Book, Group, Syntax, Table } from '../table';

/** The issue of the book, which is also the messages' major version. */
export type Version = 1 | 2 | 3;

type OrbitType = 'OPM' | 'OMM' | 'OEM';

const TITLES: Record<OrbitType, string> = {
  OPM: 'Orbit Parameter Message',
  OMM: 'Orbit Mean-Elements Message',
  OEM: 'Orbit Ephemeris Message',
};

const SCHEMAS: Record<Version, string> = {
  1: 'ndmxml-1.0-master-odmsilver.xsd',
  2: 'ndmxml-2.0.0-master-2.0.xsd',
  3: 'ndmxml-4.0.0-master-4.0.xsd',
};

function book(version: Version): Book {
  return { id: `CCSDS 502.0-B-${version}`, title: 'Orbit Data Messages' };
}

function syntaxClauses(type: OrbitType, version: Version): Syntax['clauses'] {
  if (version === 1) {
    // The first issue has a syntax section for each message.
    return type === 'OPM'
      ? {
          lines: '3.3.1',
          order: '3.3.2',
          numbers: '3.3.3',
          times: 'table 3-1',
          units: '3.3.4',
          comments: '3.2.4',
        }
      : {
          lines: '4.3.1',
          order: '4.3.2',
          numbers: '4.3.3',
          times: 'table 4-2',
          units: '4.3.4',
          comments: '4.3.7',
        };
  }
  const part = type === 'OEM' ? 2 : 1;
  return version === 2
    ? { lines: '6.3', order: '6.4.8', numbers: '6.5', times: '6.5.9', units: `6.6.${part}`, comments: '6.7' }
    : {
        lines: '7.3',
        order: '7.4.8',
        numbers: '7.5',
        times: '7.5.10',
        units: `7.7.${part}`,
        comments: '7.8',
      };
}

function syntax(type: OrbitType, version: Version): Syntax {
  return {
    maxLineLength: type === 'OPM' && version === 1 ? 78 : 254,
    units: type === 'OEM' ? 'forbidden' : 'optional',
    freeComments: version === 1,
    xmlUnits: 'optional',
    valueCase: version === 1 ? 'any' : 'upperOrLower',
    clauses: syntaxClauses(type, version),
  };
}

interface Outline {
  type: OrbitType;
  version: Version;
  description: string;
  /** The section that lists the message's parts. */
  clause: string;
  headerClause: string;
  segment: Group;
}

export function orbitTable({ type, version, description, clause, headerClause, segment }: Outline): Table {
  return {
    type,
    version: `${version}.0`,
    title: TITLES[type],
    book: book(version),
    syntax: syntax(type, version),
    schema: SCHEMAS[version],
    root: group({ id: 'message', element: type.toLowerCase(), title: 'message', description, clause }, [
      header({ clause: headerClause, ...(version === 3 && { classification: true, messageId: 'optional' }) }),
      group({ id: 'body', element: 'body', title: 'body', description: 'All that follows the header.' }, [
        segment,
      ]),
    ]),
  };
}

/** The one segment of an OPM or OMM. */
export function soleSegment(metadata: Group, data: Group): Group {
  return group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description: 'The orbit of one object, and the metadata needed to read it.',
    },
    [metadata, data],
  );
}
