/** What else in a message bears on the size of a number, and so on the unit that it is really in. */
import { DEGREE, elementsOf, semiMajorAxisOf, stateOf, trueFromMean } from '../../astro/elements';
import { rtnAxes, toAxes, withoutSpin } from '../../astro/frames';
import { isImplausible } from '../../astro/plausibility';
import { distance, norm, stateAt, subtract, type State } from '../../astro/vector';
import { centreOf, settingOf } from '../../model/views/setting';
import { STATE_KEYWORDS } from '../../model/views/trajectory';
import type { Block, Field } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { SECONDS_PER_DAY } from '../../values/instant';
import { clockSecondsBetween } from '../../values/time-arithmetic';
import { REENTRY_EPOCHS } from '../rdm/lifetime-mismatch';

/** A field's number in the standard unit, under one assumption about the units that the numbers are in. */
export type ValueOf = (field: Field | undefined) => number | undefined;

export interface Evidence {
  /** The keywords that it bears on. */
  keywords: RegExp;
  /** Completes "the number fits ...". */
  subject: string;
  /** Zero for full agreement, and otherwise about the logarithm of a ratio. Undefined if it cannot be told. */
  misfit(field: Field, block: Block, valueOf: ValueOf): number | undefined;
}

/** The misfit of what cannot be, and of what is only unlikely. */
const IMPOSSIBLE = 10;
const UNLIKELY = 1;

/** `floor` keeps numbers that are rounded to zero comparable. */
export function logRatio(a: number, b: number, floor = 0): number {
  return Math.abs(Math.log((Math.abs(a) + floor) / (Math.abs(b) + floor)));
}

/** The other values of its record, or the other keywords of its block. */
export function neighboursOf(field: Field, block: Block): readonly Field[] {
  return field.cells ?? block.fields;
}

function valuesNamed(
  names: readonly string[],
  fields: readonly Field[],
  valueOf: ValueOf,
): number[] | undefined {
  const values = names.map((name) => valueOf(fields.find((field) => field.name === name)));
  return values.every((value) => value !== undefined) ? values : undefined;
}

function stateIn(fields: readonly Field[], valueOf: ValueOf): State | undefined {
  const values = valuesNamed(STATE_KEYWORDS, fields, valueOf);
  return values && stateAt(values);
}

function rootOf(block: Block): Block {
  return block.parent ? rootOf(block.parent) : block;
}

/** In metres or m/s. */
const RELATIVE_FLOOR = 0.01;

function relativeMotion(part: keyof State, keywords: RegExp, length: string, component: string): Evidence {
  return {
    keywords,
    subject: `the relative ${part} of the two objects`,
    misfit(_field, block, valueOf) {
      if (!block.has('MISS_DISTANCE')) return undefined;
      const root = rootOf(block);
      const states = root.blocks('stateVector').map((vector) => {
        const state = stateIn(vector.fields, valueOf);
        return state && withoutSpin(state, settingOf(vector, centreOf(vector) ?? 'EARTH').spin ?? 0);
      });
      const [first, second] = [states.at(0), states.at(1)];
      const axes = first && rtnAxes(first);
      if (!axes || !second) return undefined;
      const relative = toAxes(axes, subtract(second[part], first[part]));
      const computed = [norm(relative), ...relative];
      return [length, ...['R', 'T', 'N'].map((axis) => component + axis)].reduce((sum, name, at) => {
        const stated = valueOf(root.find(name));
        return stated === undefined ? sum : sum + logRatio(stated, 1000 * computed[at], RELATIVE_FLOOR);
      }, 0);
    },
  };
}

const ORBIT = ['SEMI_MAJOR_AXIS', 'ECCENTRICITY', 'INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER', 'GM'];

/** Elements and a state agree to about this part of the radius and speed. */
const ELEMENTS_TOLERANCE = 1e-5;

const osculatingElements: Evidence = {
  keywords: new RegExp(`^(?:[XYZ](?:_DOT)?|${ORBIT.join('|')}|(?:TRUE|MEAN)_ANOMALY)$`),
  subject: 'the orbit that both the state vector and the elements describe',
  misfit(field, block, valueOf) {
    if (field.cells || !block.has('SEMI_MAJOR_AXIS') || settingOf(block).spin !== 0) return undefined;
    const fields = (id: string): readonly Field[] => rootOf(block).blocks(id).at(0)?.fields ?? [];
    const given = stateIn(fields('stateVector'), valueOf);
    const orbit = valuesNamed(ORBIT, fields('keplerianElements'), valueOf);
    const [trueAngle, meanAngle] = ['TRUE_ANOMALY', 'MEAN_ANOMALY'].map((name) => valueOf(block.find(name)));
    const anomaly = trueAngle ?? meanAngle;
    if (!given || !orbit || anomaly === undefined) return undefined;
    const [semiMajorAxis, eccentricity, , , , gm] = orbit;
    const [inclination, node, pericentre] = orbit.slice(2).map((angle) => angle * DEGREE);
    const trueAnomaly =
      trueAngle === undefined ? trueFromMean(anomaly * DEGREE, eccentricity) : anomaly * DEGREE;
    const implied = stateOf({ semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly }, gm);
    const gap = (part: keyof State): number => distance(implied[part], given[part]) / norm(given[part]);
    return Math.log1p((gap('position') + gap('velocity')) / ELEMENTS_TOLERANCE);
  },
};

const possibleState: Evidence = {
  keywords: /^[XYZ](?:_DOT)?$/,
  subject: 'an orbit of the central body',
  misfit(field, block, valueOf) {
    const state = stateIn(neighboursOf(field, block), valueOf);
    const { body, barycentre, spin } = settingOf(block, centreOf(block) ?? 'EARTH');
    if (!state || !body || barycentre || spin === undefined) return undefined;
    if (isImplausible(state, body, spin)) return IMPOSSIBLE;
    const orbit = elementsOf(withoutSpin(state, spin), body.gm);
    const fallsStraightDown =
      !orbit || orbit.semiMajorAxis * (1 - orbit.eccentricity) < body.polarRadius / 100;
    return fallsStraightDown ? UNLIKELY : 0;
  },
};

const possibleMeanOrbit: Evidence = {
  keywords: /^(?:SEMI_MAJOR_AXIS|MEAN_MOTION)$/,
  subject: 'an orbit of the central body',
  misfit(field, block, valueOf) {
    const [size, { body, barycentre }] = [valueOf(field), settingOf(block)];
    if (!body || barycentre || size === undefined || size <= 0) return undefined;
    const axis = field.name === 'MEAN_MOTION' ? semiMajorAxisOf(size, body.gm) : size;
    return axis < body.polarRadius ? IMPOSSIBLE : 0;
  },
};

const centralBody: Evidence = {
  keywords: /^GM$/,
  subject: 'the central body',
  misfit(field, block, valueOf) {
    const [gm, { body }] = [valueOf(field), settingOf(block)];
    return body && gm !== undefined ? logRatio(gm, body.gm) : undefined;
  },
};

/** The rows of the block are the lower triangle. No correlation exceeds one. */
const correlations: Evidence = {
  keywords: /^C[A-Z]+_/,
  subject: 'the rest of the covariance',
  misfit(_field, block, valueOf) {
    if (block.group.id !== 'covarianceMatrix') return undefined;
    const entries = block.group.children.flatMap((row) =>
      row.kind === 'keyword' && row.type === 'number' ? (valueOf(block.field(row.name)) ?? 0) : [],
    );
    const variance = (row: number): number => entries[(row * (row + 3)) / 2];
    let excess = 0;
    for (let row = 0, at = 0; at < entries.length; row++) {
      for (let column = 0; column <= row; column++, at++) {
        const limit = Math.sqrt(variance(row) * variance(column));
        if (limit > 0 && Math.abs(entries[at]) > limit) excess += logRatio(entries[at], limit);
      }
    }
    return excess;
  },
};

const lifetimes: Evidence = {
  keywords: /^ORBIT_LIFETIME/,
  subject: 'the epoch of the re-entry',
  misfit(field, block, valueOf) {
    const epochName = REENTRY_EPOCHS.get(field.name);
    const zero = timeOf(block.find('EPOCH_TZERO'), block);
    const epoch = epochName === undefined ? undefined : timeOf(block.field(epochName), block);
    const days = valueOf(field);
    if (!zero || !epoch || days === undefined) return undefined;
    return logRatio(days, clockSecondsBetween(zero, epoch) / SECONDS_PER_DAY);
  },
};

const propellant: Evidence = {
  keywords: /^(?:MASS|MAN_DELTA_MASS)$/,
  subject: 'a manoeuvre that burns less than the whole mass',
  misfit(_field, block, valueOf) {
    const [mass, change] = ['MASS', 'MAN_DELTA_MASS'].map((name) => valueOf(block.find(name)));
    if (mass === undefined || change === undefined) return undefined;
    return -change >= mass ? IMPOSSIBLE : 0;
  },
};

function within(keywords: RegExp, least: number, most: number, subject: string): Evidence {
  return {
    keywords,
    subject,
    misfit(field, _block, valueOf) {
      const value = valueOf(field);
      return value === undefined ? undefined : value >= least && value <= most ? 0 : IMPOSSIBLE;
    },
  };
}

/** The most telling first. The limits of the weather lie beyond the records at any inhabited place. */
export const EVIDENCE: readonly Evidence[] = [
  relativeMotion(
    'position',
    /^(?:[XYZ]|MISS_DISTANCE|RELATIVE_POSITION_.)$/,
    'MISS_DISTANCE',
    'RELATIVE_POSITION_',
  ),
  relativeMotion(
    'velocity',
    /^(?:[XYZ]_DOT|RELATIVE_(?:SPEED|VELOCITY_.))$/,
    'RELATIVE_SPEED',
    'RELATIVE_VELOCITY_',
  ),
  osculatingElements,
  centralBody,
  lifetimes,
  possibleState,
  possibleMeanOrbit,
  correlations,
  propellant,
  within(/^TEMPERATURE$/, 170, 340, 'the temperature of air'),
  within(/^PRESSURE$/, 300, 1200, 'the pressure of air at the ground'),
  within(/^TROPO_DRY$/, 0.5, 5, 'the delay in dry air'),
  within(/^TRANSMIT_FREQ_\d$/, 1e6, 1e15, 'a radio or laser frequency'),
  within(/AREA(?!_OVER_MASS)/, 1e-4, 1e5, 'the size of a spacecraft'),
  within(/^REENTRY_ALTITUDE$/, 10, 1000, 'the top of an atmosphere'),
];
