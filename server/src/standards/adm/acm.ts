/** The Attitude Comprehensive Message, which exists only as version 2.0. */
import { group, list, number, text, time, timeOrOffset } from '../build';
import { userDefined } from '../shared/user-defined';
import type { Group, Table } from '../table';
import { attitudeDetermination, maneuver, physicalProperties } from './acm-blocks';
import { attitudeHistory, covarianceHistory } from './acm-histories';
import { admTable, centerName, EXAMPLE_EPOCH, objectName, timeSystem } from './common';

export function acm(): Table {
  return admTable({
    type: 'ACM',
    version: '2.0',
    title: 'Attitude Comprehensive Message',
    description:
      "One spacecraft's attitude history, with its uncertainty, manoeuvres, inertia and how it was determined.",
    clause: '5.3',
    metadata: metadata(),
    data: group(
      {
        id: 'data',
        element: 'data',
        title: 'data',
        description: 'The blocks, each optional, in a fixed order.',
        clause: 'table 5-1',
      },
      [
        attitudeHistory(),
        physicalProperties(),
        covarianceHistory(),
        maneuver(),
        attitudeDetermination(),
        userDefined({
          id: 'user',
          element: 'user',
          markers: ['USER_START', 'USER_STOP'],
          clause: 'table 5-9',
          // 5.3.10.5.
          innerComments: true,
        }),
      ],
    ),
  });
}

function metadata(): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Names the spacecraft and a contact, and sets the epoch that relative times count from.',
      clause: 'table 5-3',
      markers: ['META_START', 'META_STOP'],
      comments: 'start',
    },
    [
      // Table 5-3 repeats this keyword of the header; the schema does not.
      text(
        'CLASSIFICATION',
        "Handling restrictions, in free text. Prefer the header's, since XML has no place for this one.",
        {
          only: 'kvn',
          example: 'Unrestricted',
        },
      ),
      objectName(),
      text(
        'INTERNATIONAL_DESIGNATOR',
        'Launch year, three-digit launch number and piece, or UNKNOWN. An APM or AEM calls it OBJECT_ID.',
        {
          pattern: {
            regex: /^(?:\d{4}-\d{3}[A-Z]{1,3}|UNKNOWN)$/i,
            expected: 'like 2025-042A, or UNKNOWN',
            advice: true,
          },
          example: '2025-042A',
        },
      ),
      text('CATALOG_NAME', 'Whose catalog OBJECT_DESIGNATOR belongs to.', { example: 'CSPOC' }),
      text('OBJECT_DESIGNATOR', "The object's number in the catalog that CATALOG_NAME names, or UNKNOWN.", {
        example: '99042',
      }),
      text('ORIGINATOR_POC', 'The person or desk to ask about this message.', { example: 'Attitude desk' }),
      text('ORIGINATOR_POSITION', 'The role of that contact.', { example: 'Duty engineer' }),
      text('ORIGINATOR_PHONE', "The contact's telephone number, best with its country code.", {
        example: '+1 202 555 0142',
      }),
      text('ORIGINATOR_EMAIL', "The contact's e-mail address.", { example: 'attitude@example.org' }),
      text('ORIGINATOR_ADDRESS', 'Another way to reach the contact: a postal address or a web site.', {
        example: '1 Example Road',
      }),
      text(
        'ODM_MSG_LINK',
        'The orbit messages that go with this one. An attitude in an orbital frame cannot be used without them.',
        {
          example: 'EX-2026-073-OEM',
        },
      ),
      centerName('2.0'),
      timeSystem('2.0'),
      time('EPOCH_TZERO', 'The instant, in TIME_SYSTEM, from which every relative time counts its seconds.', {
        required: true,
        example: EXAMPLE_EPOCH,
      }),
      list(
        'ACM_DATA_ELEMENTS',
        'A table of contents: one entry for each block, in the order in which they stand.',
        {
          values: ['ATT', 'PHYS', 'COV', 'MAN', 'AD', 'USER'],
          example: 'ATT, PHYS, COV, MAN, AD, USER',
        },
      ),
      timeOrOffset(
        'START_TIME',
        'The earliest time in any block, as a time or as seconds from EPOCH_TZERO.',
        { example: '0.0' },
      ),
      timeOrOffset('STOP_TIME', 'The latest time in any block, as a time or as seconds from EPOCH_TZERO.', {
        example: '300.0',
      }),
      number(
        'TAIMUTC_AT_TZERO',
        'TAI minus UTC at EPOCH_TZERO, so that the receiver can tell whether the leap seconds agree.',
        {
          unit: 's',
          example: '37',
        },
      ),
      time('NEXT_LEAP_EPOCH', 'When the next leap second that the originator has allowed for takes effect.', {
        example: '2030-01-01T00:00:00',
      }),
      number(
        'NEXT_LEAP_TAIMUTC',
        'TAI minus UTC from NEXT_LEAP_EPOCH on. It should accompany that keyword.',
        {
          unit: 's',
          example: '38',
        },
      ),
    ],
  );
}
