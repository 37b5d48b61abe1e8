import { group } from '../build';
import { header } from '../shared/header';
import type { Table } from '../table';
import { dataKeywords } from './data-keywords';
import { metadata } from './metadata';
import { observations } from './observations';

export function tdmTable(version: '1.0' | '2.0'): Table {
  const v2 = version === '2.0';
  const keywords = dataKeywords(v2);
  const data = group(
    {
      id: 'data',
      element: 'data',
      title: 'data section',
      description: 'The measurements made under the metadata just before it.',
      clause: '3.4',
      markers: ['DATA_START', 'DATA_STOP'],
      comments: 'start',
    },
    [observations(keywords)],
  );
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description: 'One tracking configuration and its measurements. Any change of metadata opens a new one.',
      max: Infinity,
      streamed: true,
    },
    [metadata(v2, keywords), data],
  );
  return {
    type: 'TDM',
    version,
    title: 'Tracking Data Message',
    book: { id: v2 ? 'CCSDS 503.0-B-2' : 'CCSDS 503.0-B-1', title: 'Tracking Data Message' },
    syntax: {
      maxLineLength: 254,
      units: 'forbidden',
      valueCase: 'any',
      clauses: {
        lines: '4.2',
        order: '3.2.3 and 3.3.1.8',
        numbers: '4.3.2 to 4.3.6',
        times: '4.3.9',
        units: '4.4',
        comments: '4.5',
      },
    },
    schema: v2 ? 'ndmxml-4.0.0-master-4.0.xsd' : 'ndmxml-1.0-master.xsd',
    root: group(
      {
        id: 'message',
        element: 'tdm',
        title: 'tracking data message',
        description:
          'Measurements for orbit determination: range, Doppler, angles, interferometry, and the clock, media and weather data that calibrate them.',
        clause: '3.1.3',
      },
      [
        header({ clause: 'table 3-2', messageId: v2 ? 'optional' : undefined }),
        group({ id: 'body', element: 'body', title: 'body', description: 'Holds one or more segments.' }, [
          segment,
        ]),
      ],
    ),
  };
}
