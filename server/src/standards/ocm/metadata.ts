import { group, list, number, text, time, timeOrOffset } from '../build';
import { OBJECT_TYPES } from '../shared/values';
import type { Group, Keyword } from '../table';
import { defaulted, nonNegative, registeredOrUnknown, TABLE_LOOKUPS, type Edition } from './rows';

function identity(): Keyword[] {
  return [
    text(
      'OBJECT_NAME',
      "What the object is commonly called, preferably as the UN's index has it; UNKNOWN if it is uncorrelated or withheld.",
      { example: 'EXAMPLESAT 1' },
    ),
    text(
      'INTERNATIONAL_DESIGNATOR',
      'The COSPAR id: year of launch, launch number and piece. The other orbit messages call it OBJECT_ID.',
      {
        pattern: {
          regex: /^(?:\d{4}-\d{3}[A-Z]{1,3}|UNKNOWN)$/,
          expected: 'of the form YYYY-NNNP{PP}, such as 2024-123A, or UNKNOWN',
        },
        example: '2024-123A',
      },
    ),
    text(
      'CATALOG_NAME',
      'The catalogue, or the agency that keeps it, in which OBJECT_DESIGNATOR is to be looked up.',
      { example: 'CSPOC' },
    ),
    text('OBJECT_DESIGNATOR', "The object's entry in CATALOG_NAME. It is text, and need not be a number.", {
      example: '99001',
    }),
    list('ALTERNATE_NAMES', 'Other names under which operators, trackers or the press know the object.', {
      example: 'EXSAT-1, PATHFINDER',
    }),
  ];
}

function contacts(): Keyword[] {
  return [
    text(
      'ORIGINATOR_POC',
      'Whom to ask about the message as a matter of programme or policy. TECH_POC answers for the numbers.',
      { example: 'Mission office' },
    ),
    text('ORIGINATOR_POSITION', 'The role that ORIGINATOR_POC holds.', { example: 'Mission manager' }),
    text('ORIGINATOR_PHONE', 'Where to call ORIGINATOR_POC, best with the country code.', {
      example: '+1 202 555 0100',
    }),
    text('ORIGINATOR_EMAIL', 'Where to write to ORIGINATOR_POC.', { example: 'mission@example.org' }),
    text(
      'ORIGINATOR_ADDRESS',
      "The originator's postal address, on one line with commas between its parts.",
      { example: '1 Example Road, Example City' },
    ),
    text('TECH_ORG', 'The organization that did the technical work, preferably by its SANA abbreviation.', {
      example: 'EXAMPLE-NAV',
    }),
    text('TECH_POC', 'Whom to ask about the numbers in the message.', { example: 'Navigation desk' }),
    text('TECH_POSITION', 'The role that TECH_POC holds.', { example: 'Orbit analyst' }),
    text('TECH_PHONE', 'Where to call TECH_POC, best with the country code.', { example: '+1 202 555 0101' }),
    text('TECH_EMAIL', 'Where to write to TECH_POC.', { example: 'navigation@example.org' }),
    text('TECH_ADDRESS', 'The postal address of TECH_POC, on one line with commas between its parts.', {
      example: '2 Example Road, Example City',
    }),
  ];
}

function links(): Keyword[] {
  return [
    text(
      'PREVIOUS_MESSAGE_ID',
      "The MESSAGE_ID of this originator's last message on this object, so that a receiver can notice a gap.",
      { example: 'EX-2026-072-001' },
    ),
    text('NEXT_MESSAGE_ID', "The MESSAGE_ID that this originator's next message on this object will have.", {
      example: 'EX-2026-074-001',
    }),
    text('ADM_MSG_LINK', 'The id or file name of an attitude message that goes with this orbit.', {
      example: 'ADM-0314',
    }),
    text('CDM_MSG_LINK', 'The id or file name of a conjunction message that concerns this orbit.', {
      example: 'CDM-0315',
    }),
    text('PRM_MSG_LINK', 'The id or file name of a pointing request that concerns this orbit.', {
      example: 'PRM-0316',
    }),
    text('RDM_MSG_LINK', 'The id or file name of a re-entry message that concerns this orbit.', {
      example: 'RDM-0317',
    }),
    list('TDM_MSG_LINK', 'The ids or file names of the tracking data from which the orbit was determined.', {
      example: 'TDM-0312, TDM-0313',
    }),
  ];
}

function ownership(edition: Edition): Keyword[] {
  return [
    text('OPERATOR', 'Who flies the object, and so could manoeuvre it. This need not be the owner.', {
      example: 'Example Operations',
    }),
    text('OWNER', 'Who the object belongs to, whoever flies it.', { example: 'Example Holdings' }),
    text('COUNTRY', 'Where the owner is based, as a name, code or abbreviation.', { example: 'FR' }),
    text('CONSTELLATION', 'The fleet that the object is part of.', { example: 'EXAMPLENET' }),
    // Annex B lets partners agree on other types; the schema does not.
    text('OBJECT_TYPE', 'The broad class of the object, which tells a receiver whether it might manoeuvre.', {
      registries: ['objectType'],
      ...(edition === 'published' && {
        inXml: { values: OBJECT_TYPES, registries: undefined },
      }),
      example: 'PAYLOAD',
    }),
  ];
}

function timesAndContents(edition: Edition): Keyword[] {
  return [
    text(
      'TIME_SYSTEM',
      'The time scale of every date in the message but CREATION_DATE. Blocks cannot choose their own.',
      { ...defaulted(edition, 'UTC'), ...registeredOrUnknown('timeSystem'), example: 'UTC' },
    ),
    time(
      'EPOCH_TZERO',
      'The date from which all relative times count, in SI seconds. It is in TIME_SYSTEM, or in UTC when that is SCLK.',
      { required: true, example: '2026-03-14T12:00:00' },
    ),
    text('OPS_STATUS', 'Whether the object still works, and how far.', {
      registries: ['operationalStatus'],
      example: 'OPERATIONAL',
    }),
    text('ORBIT_CATEGORY', 'The orbital regime, for sorting messages without computing anything.', {
      registries: ['orbitCategory'],
      example: 'LEO',
    }),
    list(
      'OCM_DATA_ELEMENTS',
      'A table of contents: one entry for each data block, in order. A trajectory block is ORB, not TRAJ.',
      {
        values: ['ORB', 'PHYS', 'COV', 'MAN', 'PERT', 'OD', 'USER'],
        example: 'ORB, PHYS, COV, MAN, PERT, OD, USER',
      },
    ),
    number(
      'SCLK_OFFSET_AT_EPOCH',
      'What the spacecraft clock read at EPOCH_TZERO. It counts only when TIME_SYSTEM is SCLK.',
      { unit: 's', default: '0.0', example: '28800.0' },
    ),
    number(
      'SCLK_SEC_PER_SI_SEC',
      "The spacecraft clock's present rate: above 1 when it runs fast. It counts only when TIME_SYSTEM is SCLK.",
      { unit: 's', range: { min: 0 }, default: '1.0', example: '1.000002' },
    ),
    time('PREVIOUS_MESSAGE_EPOCH', "When this originator's last message on this object was written.", {
      example: '2026-03-13T09:30:00',
    }),
    time('NEXT_MESSAGE_EPOCH', "When to expect this originator's next message on this object.", {
      example: '2026-03-15T09:30:00',
    }),
    timeOrOffset('START_TIME', 'The earliest time in any of the data blocks.', {
      example: '2026-03-14T12:00:00',
    }),
    timeOrOffset('STOP_TIME', 'The latest time in any of the data blocks.', {
      example: '2026-03-14T18:00:00',
    }),
    nonNegative(
      'TIME_SPAN',
      'From START_TIME to STOP_TIME, in days. It may be given without them.',
      'd',
      '0.25',
    ),
  ];
}

function timeScales(): Keyword[] {
  return [
    number(
      'TAIMUTC_AT_TZERO',
      'TAI minus UTC at EPOCH_TZERO as the originator had it, which lets a receiver notice a stale leap-second table.',
      { unit: 's', example: '37' },
    ),
    time('NEXT_LEAP_EPOCH', 'When the next leap second falls. Always a date, never a relative time.', {
      utc: true,
      example: '2035-01-01T00:00:00',
    }),
    number('NEXT_LEAP_TAIMUTC', 'TAI minus UTC once NEXT_LEAP_EPOCH has passed.', {
      unit: 's',
      example: '38',
    }),
    number(
      'UT1MUTC_AT_TZERO',
      "UT1 minus UTC at EPOCH_TZERO as the originator had it. It sets the Earth's rotation angle.",
      { unit: 's', example: '0.0571' },
    ),
    text(
      'EOP_SOURCE',
      'Which Earth orientation parameters were used, and of what date, so that frame conversions can be repeated.',
      { example: 'IERS BULLETIN A 2026-03-12' },
    ),
    text('INTERP_METHOD_EOP', 'How Earth orientation parameters were taken between their tabulated dates.', {
      suggestions: TABLE_LOOKUPS,
      example: 'LINEAR',
    }),
    text('CELESTIAL_SOURCE', 'Which ephemeris gave the positions of the Sun, Moon and planets.', {
      example: 'JPL_DE440',
    }),
  ];
}

export function metadata(edition: Edition): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description:
        'Names the object and the people behind the message, and sets the time system and epoch for every block.',
      clause: 'table 6-3',
      markers: ['META_START', 'META_STOP'],
      comments: 'start',
    },
    [
      edition === 'draft' &&
        text(
          'CLASSIFICATION',
          'Handling restrictions for the whole message, in free text. The published format has this in the header.',
          { example: 'Public' },
        ),
      ...identity(),
      ...contacts(),
      ...links(),
      ...ownership(edition),
      ...timesAndContents(edition),
      ...timeScales(),
    ],
  );
}
