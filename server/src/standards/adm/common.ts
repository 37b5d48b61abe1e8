/** What the three attitude messages share: books, outer structure, identity and frames. */
import { group, text, type KeywordOptions } from '../build';
import { header } from '../shared/header';
import type { Group, Keyword, Syntax, Table } from '../table';

export type AdmVersion = '1.0' | '2.0';
type AdmType = 'APM' | 'AEM' | 'ACM';

export const EXAMPLE_EPOCH = '2026-03-14T08:00:00.000';

const HEADER_TABLES = { APM: 'table 3-1', AEM: 'table 4-2', ACM: 'table 5-2' };

interface AdmMessage {
  type: AdmType;
  version: AdmVersion;
  title: string;
  description: string;
  clause: string;
  metadata: Group;
  data: Group;
}

export function admTable({ type, version, title, description, clause, metadata, data }: AdmMessage): Table {
  const v2 = version === '2.0';
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description: 'Attitude data, with the metadata that says how to read them.',
      ...(type === 'AEM' && { max: Infinity, streamed: true }),
    },
    [metadata, data],
  );
  return {
    type,
    version,
    title,
    book: { id: v2 ? 'CCSDS 504.0-B-2' : 'CCSDS 504.0-B-1', title: 'Attitude Data Messages' },
    syntax: syntax(type, version),
    schema: v2 ? 'ndmxml-4.0.0-master-4.0.xsd' : 'ndmxml-2.0.0-master-2.0.xsd',
    root: group({ id: 'message', element: type.toLowerCase(), title: 'message', description, clause }, [
      header({ clause: HEADER_TABLES[type], classification: v2, ...(v2 && { messageId: 'optional' }) }),
      group({ id: 'body', element: 'body', title: 'body', description: 'All that follows the header.' }, [
        segment,
      ]),
    ]),
  };
}

function syntax(type: AdmType, version: AdmVersion): Syntax {
  const units = { APM: '6.9.1', AEM: '6.9.2', ACM: '6.9.3' }[type];
  const comments = { APM: '6.10.2', AEM: '6.10.3', ACM: '6.10.4' }[type];
  return {
    // 6.6.2: ACM lines have no limit.
    ...(type !== 'ACM' && { maxLineLength: 254 }),
    units: type === 'AEM' ? 'forbidden' : 'optional',
    xmlUnits: 'optional',
    valueCase: 'upperOrLower',
    clauses:
      version === '2.0'
        ? { lines: '6.6', order: '6.7.8', numbers: '6.8.4', times: '6.8.9', units, comments }
        : {
            lines: '5.4',
            order: '5.5.7',
            numbers: '5.6.4',
            times: '5.6.9',
            units: type === 'APM' ? '5.7.1' : '5.7.2',
            comments: type === 'APM' ? '5.8.2' : '5.8.3',
          },
  };
}

export function objectName(): Keyword {
  return text(
    'OBJECT_NAME',
    'The spacecraft whose attitude is given. Any name is allowed; the one in the UN register of space objects is preferred.',
    { required: true, example: 'EXAMPLESAT 1' },
  );
}

export function objectId(): Keyword {
  return text(
    'OBJECT_ID',
    'Preferably the international designator: launch year, three-digit launch number and piece, as in 2025-042A.',
    { required: true, example: '2025-042A' },
  );
}

export function centerName(version: AdmVersion): Keyword {
  return text(
    'CENTER_NAME',
    version === '2.0'
      ? 'The body or barycentre that the spacecraft orbits, which frames such as LVLH depend on.'
      : 'The origin of the reference frame: a natural body, a barycentre or another spacecraft.',
    { registries: ['center'], example: 'EARTH' },
  );
}

export function timeSystem(version: AdmVersion): Keyword {
  const description = 'The time scale of every time but CREATION_DATE.';
  if (version === '2.0') {
    return text('TIME_SYSTEM', description, { required: true, registries: ['timeSystem'], example: 'UTC' });
  }
  const common = ['GMST', 'GPS', 'SCLK', 'TAI', 'TCB', 'TDB', 'TT', 'UT1', 'UTC'];
  return text('TIME_SYSTEM', `${description} MET and MRT count from an epoch that a comment should give.`, {
    required: true,
    values: [...common, 'MET', 'MRT'],
    open: true,
    example: 'UTC',
    // Annex A2 has MET and MRT, and A1 lets partners agree on more. The schema has neither, and adds TOD.
    inXml: { values: [...common, 'TOD'], open: false },
  });
}

export function frame(
  name: string,
  description: string,
  version: AdmVersion,
  options: KeywordOptions,
): Keyword {
  return text(name, description, {
    registries: ['celestialFrame', 'orbitRelativeFrame', 'spacecraftFrame'],
    // Annexes A3 and A4 of version 1.0 name frames that the registries lack.
    ...(version === '1.0' && { values: ['NTW', ...Array.from('0123456789', (n) => `TAM_${n}`)], open: true }),
    ...options,
  });
}

/** The two frames of version 2.0, whose rotations always go from A to B. */
export function framesAToB(formerPrefix?: string): Keyword[] {
  const options = (side: string, example: string): KeywordOptions => ({
    required: true,
    example,
    ...(formerPrefix && { formerNames: [`${formerPrefix}_FRAME_${side}`] }),
  });
  return [
    frame(
      'REF_FRAME_A',
      'The frame that the rotation starts from, most often an inertial or an orbital one.',
      '2.0',
      options('A', 'EME2000'),
    ),
    frame(
      'REF_FRAME_B',
      "The frame that the rotation arrives at, most often the spacecraft's body or one of its instruments.",
      '2.0',
      options('B', 'SC_BODY_1'),
    ),
  ];
}

/** The two frames of version 1.0, and the keyword that says which way the rotation goes. */
export function framesWithDirection(
  prefix: string,
  direction: string,
  obligation: KeywordOptions,
): Keyword[] {
  const [a, b] = [`${prefix}_FRAME_A`, `${prefix}_FRAME_B`];
  const description = `One of the two frames that the attitude relates. ${direction} says whether the rotation starts or ends here.`;
  return [
    frame(a, description, '1.0', { ...obligation, example: 'EME2000' }),
    frame(b, description, '1.0', { ...obligation, example: 'SC_BODY_1' }),
    text(direction, `A2B if the attitude rotates ${a} into ${b}; B2A if it is the inverse rotation.`, {
      ...obligation,
      values: ['A2B', 'B2A'],
      capitalsOnly: true,
      example: 'A2B',
    }),
  ];
}
