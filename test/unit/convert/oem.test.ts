/** An OCM as an OEM. Elements are worked out here from a state, by the textbook's formulas, and must give it back. */
import { describe, expect, it } from 'vitest';
import { converted, example, findings } from '../../support/check';
import { noticesOf, refusalOf } from '../../support/conversion';

const GM = 398600.4418;
const STATE = [6524.834, 6862.875, 6448.296, 4.901327, 5.533756, -1.976341];
const { sqrt, atan2, acos, asin, sin, cos, tan, hypot, PI } = Math;
const dot = (a, b) => a.reduce((sum, each, at) => sum + each * b[at], 0);
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const degrees = (angle) => ((angle * 180) / PI + 720) % 360;

function elementsOf(state: number[], gm = GM) {
  const [r, v] = [state.slice(0, 3), state.slice(3)];
  const [radius, speed, h] = [hypot(...r), hypot(...v), cross(r, v)];
  const [a, p] = [1 / (2 / radius - speed ** 2 / gm), dot(h, h) / gm];
  const e = sqrt(1 - p / a);
  const [i, node] = [acos(h[2] / hypot(...h)), atan2(h[0], -h[1])];
  const anomaly = atan2(sqrt(p / gm) * dot(r, v), p - radius);
  const w = atan2(r[2] / sin(i), r[0] * cos(node) + r[1] * sin(node)) - anomaly;
  const eccentric = atan2(dot(r, v) / sqrt(gm * a), 1 - radius / a);
  const mean = eccentric - e * sin(eccentric);
  const equinoctial = (size, angle, factor) => {
    const [longitude, tilt] = [w + factor * node, tan(i / 2) ** factor];
    return [
      size,
      e * cos(longitude),
      e * sin(longitude),
      degrees(angle + longitude),
      tilt * sin(node),
      tilt * cos(node),
      factor,
    ];
  };
  const delaunay = (unit) => [
    sqrt(unit * a),
    sqrt(unit * p),
    sqrt(unit * p) * cos(i),
    ...[mean, w, node].map(degrees),
  ];
  const azimuth = atan2(h[2], cross(h, r)[2] / radius);
  return {
    KEPLERIAN: [a, e, ...[i, node, w, anomaly].map(degrees)],
    KEPLERIANMEAN: [a, e, ...[i, node, w, mean].map(degrees)],
    EQUINOCTIAL: equinoctial(a, mean, 1),
    'EQUINOCTIAL, retrograde': equinoctial(a, mean, -1),
    EQUINOCTIALMOD: equinoctial(p, anomaly, 1),
    DELAUNAY: delaunay(gm),
    DELAUNAYMOD: delaunay(1),
    ADBARV: [
      ...[atan2(r[1], r[0]), asin(r[2] / radius), acos(dot(r, v) / radius / speed), azimuth].map(degrees),
      radius,
      speed,
    ],
  };
}

const ocm = (...data: string[]) =>
  `CCSDS_OCM_VERS = 3.0; CREATION_DATE = 2016-12-31T09:00:00; ORIGINATOR = ESA; META_START; OBJECT_NAME = SAT; INTERNATIONAL_DESIGNATOR = 2015-042A; TIME_SYSTEM = UTC; EPOCH_TZERO = 2016-12-31T23:59:00; META_STOP; ${data.join('; ')}\n`.replaceAll(
    '; ',
    '\n',
  );
const line = (values: number[], time = '0.0') =>
  `${time} ${values.map((value) => value.toExponential(15)).join(' ')}`;
const trajectory = (type: string, ...lines: string[]) =>
  `TRAJ_START; TRAJ_REF_FRAME = EME2000; TRAJ_TYPE = ${type}; ${lines.join('; ')}; TRAJ_STOP`;
const covariance = (type: string, ordering: string, ...lines: string[]) =>
  `COV_START; COV_REF_FRAME = EME2000; COV_TYPE = ${type}; COV_ORDERING = ${ordering}; ${lines.join('; ')}; COV_STOP`;

function oemOf(text: string) {
  const oem = converted(text, 'kvn', { as: 'oem' });
  expect(findings(oem).filter(({ severity }) => severity === 'error')).toEqual([]);
  return oem;
}

const statesIn = (oem: string) => oem.match(/^\d{4}-.*/gm).map((each) => each.split(/ +/));
const entriesIn = (oem: string) =>
  /COV_REF_FRAME.*\n([^A-DF-Z]*)COVARIANCE_STOP/.exec(oem)[1].trim().split(/\s+/);
const outer = (vector: number[]) => vector.flatMap((a, row) => vector.slice(0, row + 1).map((b) => a * b));

describe.each(Object.keys(elementsOf(STATE)))('%s', (name) => {
  const [type] = name.split(',');
  const elements = elementsOf(STATE)[name];

  it('gives the state, and its covariance', () => {
    const shift = [0.01, -0.02, 0.015, 2e-5, 1e-5, -3e-5];
    const [after, before] = [1, -1].map(
      (sign) => elementsOf(STATE.map((value, at) => value + sign * shift[at]))[name],
    );
    const change = after.map((value, at) => (value - before[at]) / 2);
    const oem = oemOf(ocm(trajectory(type, line(elements)), covariance(type, 'LTM', line(outer(change)))));
    statesIn(oem)[0]
      .slice(1)
      .forEach((text, at) => expect(Number(text)).toBeCloseTo(STATE[at], at < 3 ? 7 : 10));
    expect(entriesIn(oem)).toHaveLength(21);
    entriesIn(oem).forEach((text, at) => expect(Number(text) / outer(shift)[at]).toBeCloseTo(1, 5));
    expect(oem).toContain(`COMMENT States computed from ${type} elements`);
  });
});

describe('an OCM as an OEM', () => {
  const CARTESIAN = '7000.10 0.0 0.0 0.0 7.5460 0.0';

  it("uses the message's own GM", () => {
    const oem = oemOf(
      ocm(
        trajectory('KEPLERIAN', line(elementsOf(STATE, 398000).KEPLERIAN)),
        'PERT_START; GM = 398000.0; PERT_STOP',
      ),
    );
    expect(Number(statesIn(oem)[0][4])).toBeCloseTo(STATE[3], 10);
  });

  it('copies Cartesian digits, and dates relative times across a leap second', () => {
    const oem = oemOf(
      ocm(trajectory('CARTPV', ...['0.0', '60.5', '61.00025'].map((time) => `${time} ${CARTESIAN}`))),
    );
    expect(statesIn(oem).map((cells) => cells.join(' '))).toEqual(
      ['2016-12-31T23:59:00.000', '2016-12-31T23:59:60.500', '2017-01-01T00:00:00.00025'].map(
        (time) => `${time} ${CARTESIAN}`,
      ),
    );
  });

  it('reads an upper triangle, and lists the lines that lie outside the states', () => {
    const entry = (row, column) => (row === column ? `${row + 1}.0` : `0.0${row}${column}`);
    const rows = [0, 1, 2, 3, 4, 5];
    const upper = rows.flatMap((row) => rows.slice(row).map((column) => entry(row, column))).join(' ');
    const text = ocm(
      trajectory('CARTPV', `0.0 ${CARTESIAN}`),
      covariance('CARTPV', 'UTM', `0.0 ${upper}`, `9.0 ${upper}`),
    );
    expect(entriesIn(oemOf(text))).toEqual(
      rows.flatMap((row) => rows.slice(0, row + 1).map((column) => entry(column, row))),
    );
    expect(noticesOf(text, 'kvn', { as: 'oem' }).join()).toMatch(/Left out: 1 line of this block's 2/);
  });

  it('gives back the OEM that it was made from', () => {
    const numbers = (text) =>
      text
        .match(/^(?:\d{4}-|[ -]\d|EPOCH|(?:USEABLE_)?ST\w+_TIME).*/gm)
        .map((each) => each.replace(/ +/g, ' '));
    const oem = converted(example('ephemeris.oem'), 'kvn');
    const back = oemOf(converted(oem, 'kvn', { as: 'ocm' }));
    expect(numbers(back).toSorted()).toEqual(numbers(oem).toSorted());
  });

  it('keeps other keywords as comments, and lists the manoeuvres', () => {
    const text = example('comprehensive.ocm');
    expect(oemOf(text)).toMatch(/^COMMENT WET_MASS = [\d.]+ \[kg\]$/m);
    expect(noticesOf(text, 'kvn', { as: 'oem' }).join()).toMatch(/no place for a manoeuvre/);
  });

  it.each([
    [trajectory('CARTP', '0.0 7000.0 0.0 0.0'), /cannot be made from TRAJ_TYPE = CARTP;/],
    [trajectory('KEPLERIAN; ORB_AVERAGING = BROUWER', '0.0 7000.0 0.01 50.0 0.0 0.0 0.0'), /mean elements/],
    [trajectory('DELAUNAY', '0.0 52000.0 53000.0 1.0 0.0 0.0 0.0'), /those of no orbit/],
  ])('refuses %s', (data, reason) => {
    expect(refusalOf(ocm(data), 'kvn', { as: 'oem' }).reasons.join()).toMatch(reason);
  });
});
