import { metadataOf, stopsOf } from '../../model/views/tracking';
import type { Block, DataRecord } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { figure } from '../../values/figures';
import type { Rule } from '../rule';
import { measurementCheck, type Limits } from './measurement-limits';

/** In Hz. The ionosphere lets nothing lower through, so such a value is a Doppler shift, or not in Hz. */
const LOWEST_CARRIER = 1e6;

/** In GHz: the letter bands of IEEE 521, and the ITU's VHF and UHF. */
const BANDS: ReadonlyMap<string, readonly [number, number]> = new Map([
  ['VHF', [0.03, 0.3]],
  ['UHF', [0.3, 3]],
  ['L', [1, 2]],
  ['S', [2, 4]],
  ['C', [4, 8]],
  ['X', [8, 12]],
  ['KU', [12, 18]],
  ['K', [18, 27]],
  ['KA', [27, 40]],
]);

/** The book leaves the edges to the partners, who use S at 1.76 GHz, X at 7.1 GHz and Ka at 22.5 GHz. */
const BAND_MARGIN = 1.5;

const PARTICIPANTS = [1, 2, 3, 4, 5];

interface Carrier extends Limits {
  /** To add to a value. Undefined for a transmitted frequency, and when FREQ_OFFSET is left out. */
  offset: number | undefined;
  /** As in "RECEIVE_BAND = S (2 to 4 GHz)". */
  band: string | undefined;
}

function carrier(offset: number | undefined, bandKeyword: string | undefined, block: Block): Carrier {
  const field = bandKeyword === undefined ? undefined : block.find(bandKeyword);
  const edges = field && BANDS.get(field.text.toUpperCase());
  const [min, max] = edges
    ? [(edges[0] * 1e9) / BAND_MARGIN, edges[1] * 1e9 * BAND_MARGIN]
    : [LOWEST_CARRIER, Infinity];
  const band = edges && `${field.name} = ${field.text} (${edges.join(' to ')} GHz)`;
  return { min: min - (offset ?? 0), max: max - (offset ?? 0), offset, band };
}

/** A band is that of the path's first or last participant: one in between may turn the signal round into another. */
function carriersIn(block: Block): Map<string, Carrier> {
  const carriers = new Map<string, Carrier>();
  const stops = stopsOf(block.find('PATH'));
  const offsetField = block.find('FREQ_OFFSET');
  const offset = numberOf(offsetField);
  // A differenced frequency may have any size and sign.
  const isDifferenced = block.value('MODE') === 'SINGLE_DIFF' || block.has('PATH_1');
  // An unknown keyword may be the offset.
  const isOffsetKnown = offsetField ? offset !== undefined : !metadataOf(block)?.hasStrays;
  const isReceivedKnown = !isDifferenced && isOffsetKnown;
  const [sent, received] = [carrier(undefined, undefined, block), carrier(offset, undefined, block)];
  for (const n of PARTICIPANTS) {
    carriers.set(`TRANSMIT_FREQ_${n}`, n === stops[0] ? carrier(undefined, 'TRANSMIT_BAND', block) : sent);
    if (isReceivedKnown)
      carriers.set(
        `RECEIVE_FREQ_${n}`,
        n === stops.at(-1) ? carrier(offset, 'RECEIVE_BAND', block) : received,
      );
  }
  if (isReceivedKnown && stops.length > 0) carriers.set('RECEIVE_FREQ', received);
  return carriers;
}

function shownFrequency(hertz: number): string {
  if (Math.abs(hertz) < LOWEST_CARRIER) return `${figure(hertz, 6)} Hz`;
  return Math.abs(hertz) < 1e9 ? `${figure(hertz / 1e6)} MHz` : `${figure(hertz / 1e9)} GHz`;
}

function describe(record: DataRecord, { offset, band }: Carrier): string {
  const key = record.layout.key ?? '';
  const frequency = record.values[1] + (offset ?? 0);
  const subject = `${key}${offset ? ' plus FREQ_OFFSET' : ''} is ${shownFrequency(frequency)}`;
  const isLow = frequency < LOWEST_CARRIER;
  const fault = isLow ? 'which no carrier can be' : `far outside ${band}`;
  if (key.startsWith('TRANSMIT')) return `${subject}, ${fault}; it must be the whole frequency, in Hz.`;
  if (offset) return `${subject}, ${fault}; check both numbers, which are in Hz.`;
  return `${subject}, ${fault}; it must be in Hz, and a Doppler shift needs the carrier in FREQ_OFFSET.`;
}

export const impossibleFrequency: Rule = {
  id: 'impossible-frequency',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'A frequency is negative, too low for a carrier, or far outside its stated band.',
    detail:
      'The usual causes are a Doppler shift without its `FREQ_OFFSET`, and MHz for Hz. With the offset added, a ' +
      'frequency must be at least 1 MHz. At the ends of `PATH` it must also be within a factor of 1.5 of ' +
      '`TRANSMIT_BAND` or `RECEIVE_BAND`, if that is VHF, UHF, L, S, C, X, Ku, K or Ka. Differenced frequencies are ' +
      'not checked. Each keyword is reported once a segment.',
    reference: 'CCSDS 503.0-B-2, table 3-3, 3.5.2.8 and 3.5.2.9',
    example: {
      file: 'tracking.tdm',
      good: 'TRANSMIT_FREQ_1 = 2026-03-14T08:00:00 2062666667.0',
      bad: 'TRANSMIT_FREQ_1 = 2026-03-14T08:00:00 2062.666667',
    },
  },
  records: measurementCheck(carriersIn, describe),
};
