import { integer, number, text, time } from '../build';
import type { Keyword, RecordLayout, Records } from '../table';
import { firstPastLimit, type MeasurementType, parseMnemonic } from './mnemonic';

export function hardwareRecords(): Records {
  const timetag = time('TIMETAG', 'When the values of this record were sampled, in TIME_SYSTEM.', {
    required: true,
    clause: '4.4.5.1',
    xml: { element: 'timetag' },
  });
  // Definitions share their columns, or a few short lines could ask for millions of them.
  const columns: Partial<Record<MeasurementType | 'any', Keyword[]>> = {};
  const column = (type: MeasurementType | undefined, at: number): Keyword =>
    ((columns[type ?? 'any'] ??= [])[at] ??= measurement(type, at + 1));

  function layout(key: string): RecordLayout {
    const { mnemonic } = parseMnemonic(key);
    // A faulty definition is reported once, on DEFINE, and not again on each of its records.
    if (!mnemonic) return { key, columns: [timetag, column(undefined, 0)], rest: 'text' };
    const values = Array.from({ length: mnemonic.count }, (_, at) => column(mnemonic.types?.[at], at));
    return { key, columns: [timetag, ...values], reason: key };
  }

  return {
    kind: 'records',
    title: 'hardware data record',
    description: 'A defined mnemonic, a time tag, and as many values as the mnemonic announces.',
    clause: '4.4',
    form: 'mnemonic',
    element: 'hardwareDataRecord',
    keyElement: 'Keyword',
    required: true,
    order: 'any',
    span: ['START_TIME', 'STOP_TIME'],
    layouts(scope) {
      const definitions = scope.all('DEFINE');
      return firstPastLimit(definitions) < 0 ? [...new Set(definitions)].filter(Boolean).map(layout) : [];
    },
    example: [
      'ACS.IRU1.RATES.V4.F3B = 2026-03-14T08:00:00 0.0012 -0.0608 0.0007 0',
      'ACS.IRU1.RATES.V4.F3B = 2026-03-14T08:00:01 0.0011 -0.0607 0.0009 0',
    ],
  };
}

function measurement(type: MeasurementType | undefined, position: number): Keyword {
  const name = `MEASUREMENT_${position}`;
  const options = { required: true, clause: '4.4.5.3', xml: { element: 'measurement' } };
  switch (type) {
    case 'I':
      return integer(name, 'A whole number (type I), in a unit that the partners have agreed.', options);
    case 'B':
      return integer(name, 'A flag (type B): 0 or 1.', { ...options, range: { min: 0, max: 1 } });
    case 'F':
      return number(name, 'A real number (type F), in a unit that the partners have agreed.', options);
    case 'C':
      return text(name, 'A text (type C). In KVN, single quotes keep one with blanks together.', options);
    case undefined:
      return text(name, 'A value of any type, since the mnemonic gives none.', options);
  }
}
