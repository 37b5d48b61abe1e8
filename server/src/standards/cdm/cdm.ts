/** The Conjunction Data Message, as published and as drafted in 2011. */
import { group } from '../build';
import { header } from '../shared/header';
import type { Group, Syntax, Table } from '../table';
import { data } from './data';
import { metadata } from './metadata';
import { relativeData } from './relative-data';

const TITLE = 'Conjunction Data Message';

const SYNTAX: Syntax = {
  maxLineLength: 254,
  units: 'required',
  // The schema lets some units be left out, but 6.2.4.1 holds for both encodings.
  xmlUnits: 'required',
  valueCase: 'upper',
  clauses: {
    lines: '6.2.2',
    order: '6.3.1.9',
    numbers: '6.3.2',
    times: '6.3.2.6',
    units: '6.2.4',
    comments: '6.2.5',
  },
};

const DRAFT_SYNTAX: Syntax = {
  maxLineLength: 254,
  units: 'required',
  xmlUnits: 'required',
  valueCase: 'upperOrLower',
  clauses: {
    lines: '6.2.1',
    order: '6.2.1.14',
    numbers: '6.2.2',
    times: '6.2.2.11',
    units: '6.2.3',
    comments: '6.2.4',
  },
};

function cdmHeader(draft: boolean): Group {
  return header({
    clause: 'table 3-1',
    messageFor: true,
    messageId: 'required',
    overrides: {
      MESSAGE_FOR: draft ? { name: 'CDM_FOR' } : { formerNames: ['CDM_FOR'] },
    },
  });
}

/**
 * The draft's XML follows its tables, as its 4.3.6 to 4.3.8 demand. The schema in its annex F is only
 * informative, and contradicts them.
 */
export function cdmTable(draft: boolean): Table {
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'object segment',
      description: 'All that is known of one of the two objects. OBJECT1 comes first, then OBJECT2.',
      clause: '4.3.5.3',
      min: 2,
      max: 2,
    },
    [metadata(draft), data(draft)],
  );
  const body = group(
    {
      id: 'body',
      element: 'body',
      title: 'body',
      description: 'The encounter, followed by each of the two objects.',
      clause: '4.3.5',
    },
    [relativeData(draft), segment],
  );
  const root = group(
    {
      id: 'message',
      element: 'cdm',
      title: 'conjunction data message',
      description:
        'One predicted close approach of two objects, with the states and covariances needed to judge the risk of collision.',
      clause: '3.1',
    },
    [cdmHeader(draft), body],
  );
  const common = { type: 'CDM', version: '1.0', title: TITLE, root } as const;
  return draft
    ? { ...common, draft: '2011 draft', book: { id: 'CCSDS 508.0-W-8', title: TITLE }, syntax: DRAFT_SYNTAX }
    : {
        ...common,
        book: { id: 'CCSDS 508.0-B-1', title: TITLE },
        syntax: SYNTAX,
        schema: 'ndmxml-4.0.0-master-4.0.xsd',
      };
}
