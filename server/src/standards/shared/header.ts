import { group, text, time } from '../build';
import type { Group, Keyword } from '../table';

interface HeaderOptions {
  /** The header's table in the book: "table 3-1". */
  clause: string;
  classification?: boolean;
  messageFor?: boolean;
  /** Left out where the version has no MESSAGE_ID. */
  messageId?: 'optional' | 'required';
  /** Changes to single rows, by keyword. */
  overrides?: Readonly<Record<string, Partial<Keyword>>>;
}

export function header(options: HeaderOptions): Group {
  const { clause, classification, messageFor, messageId, overrides } = options;
  const rows = [
    classification &&
      text(
        'CLASSIFICATION',
        'Handling restrictions for the whole message, in free text. The wording has force only if the partners have agreed on it.',
        { example: 'Public' },
      ),
    time('CREATION_DATE', 'When the message was written. Always UTC, whatever time system the data use.', {
      required: true,
      utc: true,
      example: '2026-03-14T09:30:00',
    }),
    text(
      'ORIGINATOR',
      'The agency or operator that wrote the message, preferably by its abbreviation in the SANA register of organizations.',
      { required: true, example: 'EXAMPLE-FDS' },
    ),
    messageFor &&
      text('MESSAGE_FOR', 'The spacecraft whose operator the message is addressed to.', {
        example: 'EXAMPLESAT 1',
      }),
    messageId &&
      text(
        'MESSAGE_ID',
        "Tells this message from all others of the same originator, so that later ones can refer to it. The form is the originator's choice.",
        { required: messageId === 'required', example: 'EX-2026-073-001' },
      ),
  ];
  return group(
    {
      id: 'header',
      element: 'header',
      title: 'header',
      description: 'Says who wrote the message, and when.',
      clause,
      comments: 'start',
    },
    rows.map((row) => (row ? { ...row, ...overrides?.[row.name] } : false)),
  );
}
