/** Clauses are numbered as the draft's own references number them: KVN syntax is section 4, XML 5 and 6. */
import { group, text, time } from '../build';
import { header } from '../shared/header';
import type { Group, Table } from '../table';
import { hardwareRecords } from './records';

export function nhmTable(): Table {
  const data = group(
    {
      id: 'data',
      element: 'data',
      title: 'data section',
      description: 'The readings, each under a mnemonic that the metadata define.',
      clause: 'table 4-4',
      markers: ['DATA_START', 'DATA_STOP'],
      optionalClose: true,
      comments: 'start',
    },
    [hardwareRecords()],
  );
  const segment = group(
    {
      id: 'segment',
      element: 'segment',
      title: 'segment',
      description: 'The definitions and the readings. An NHM has just one.',
      streamed: true,
    },
    [metadata(), data],
  );
  return {
    type: 'NHM',
    version: '1.0',
    title: 'Navigation Hardware Message',
    book: { id: 'CCSDS 510.0-W-14', title: 'Navigation Hardware Message' },
    // The draft limits the length of XML lines alone (6.2.2).
    syntax: {
      units: 'forbidden',
      valueCase: 'any',
      clauses: {
        lines: '4.1',
        order: '3.2.2 and 3.3.2',
        numbers: 'table 4-2',
        times: '4.1.3',
        units: '6.4.1',
        comments: '4.1.2',
      },
    },
    root: group(
      {
        id: 'message',
        element: 'nhm',
        title: 'navigation hardware message',
        description:
          "Telemetry from one spacecraft's sensors and actuators, in records whose form the message itself defines.",
        clause: '3.1.3',
      },
      [
        header({ clause: 'table 4-1' }),
        group({ id: 'body', element: 'body', title: 'body', description: 'Holds the one segment.' }, [
          segment,
        ]),
      ],
    ),
  };
}

function metadata(): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Names the spacecraft and defines each kind of record that follows.',
      clause: 'table 4-3',
      markers: ['META_START', 'META_STOP'],
      comments: 'start',
    },
    [
      text(
        'TIME_SYSTEM',
        'The time scale of the time tags, START_TIME and STOP_TIME. SCLK is the onboard clock, not yet correlated.',
        {
          required: true,
          values: ['GMST', 'GPS', 'MET', 'SCLK', 'TAI', 'TT', 'UT1', 'UTC'],
          open: true,
          clause: '4.3.4 and annex B',
          example: 'UTC',
        },
      ),
      text(
        'OBJECT_NAME',
        'The spacecraft that carries the hardware, preferably as the UN register of space objects names it.',
        { required: true, example: 'EXAMPLESAT 1' },
      ),
      text(
        'OBJECT_ID',
        'Preferably the international designator: launch year, launch number and piece, as in 2024-123A.',
        { required: true, example: '2024-123A' },
      ),
      // Table 4-3 calls it optional, against 3.3.2, 3.3.3 and annex A.
      time('START_TIME', 'Time of the earliest reading, in TIME_SYSTEM.', {
        required: true,
        clause: '3.3.2 and 4.3.10',
        example: '2026-03-14T08:00:00',
      }),
      time('STOP_TIME', 'Time of the latest reading, in TIME_SYSTEM. A live stream leaves it out.', {
        clause: '4.3.12',
        example: '2026-03-14T08:00:01',
      }),
      group(
        {
          id: 'defineBlock',
          element: 'defineBlock',
          title: 'define block',
          description:
            'Declares one kind of record. Its comments follow DEFINE, and are the only place in the message for units and frames.',
          clause: '4.3.14',
          comments: 'afterFirst',
          max: Infinity,
        },
        [
          text(
            'DEFINE',
            'Declares a mnemonic for records to use as their keyword: system, hardware and unit number, data group, V and the number of values, and optionally their types, with dots between.',
            { required: true, clause: '4.3.16', example: 'ACS.IRU1.RATES.V4.F3B' },
          ),
        ],
      ),
    ],
  );
}
