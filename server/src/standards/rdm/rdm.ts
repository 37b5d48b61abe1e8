/** The Re-entry Data Message. */
import { group } from '../build';
import { header } from '../shared/header';
import type { Syntax, Table } from '../table';
import { data } from './data';
import { metadata } from './metadata';

const TITLE = 'Re-entry Data Message';

const SYNTAX: Syntax = {
  maxLineLength: 254,
  units: 'required',
  // The schema lets some units be left out, but 5.2.4.1 holds for both encodings.
  xmlUnits: 'required',
  valueCase: 'upper',
  clauses: {
    lines: '5.2.2',
    order: '5.3.2.10',
    numbers: '5.3.3',
    times: '5.3.3.5',
    units: '5.2.4',
    comments: '5.2.5',
  },
};

export function rdmTable(): Table {
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description: 'The metadata and data of the re-entry. An RDM has exactly one segment.',
      clause: '4.2.3',
    },
    [metadata(), data()],
  );
  const body = group(
    { id: 'body', element: 'body', title: 'body', description: 'Holds the one segment.', clause: '4.2.2' },
    [segment],
  );
  return {
    type: 'RDM',
    version: '1.0',
    title: TITLE,
    book: { id: 'CCSDS 508.1-B-1', title: TITLE },
    syntax: SYNTAX,
    schema: 'ndmxml-4.0.0-master-4.0.xsd',
    root: group(
      {
        id: 'message',
        element: 'rdm',
        title: 're-entry data message',
        description:
          'A prediction of when one object will re-enter, and perhaps of where its fragments will land.',
        clause: '3.2',
      },
      [header({ clause: 'table 3-1', messageId: 'required' }), body],
    ),
  };
}
