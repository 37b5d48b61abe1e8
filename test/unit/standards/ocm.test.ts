import { describe, expect, it } from 'vitest';
import { nodesOf } from '../../../scripts/generate/nodes';
import { ocmTable } from '../../../server/src/standards/ocm/ocm';

const groupOf = (id, edition = 'published') => nodesOf(ocmTable(edition).root).find((node) => node.id === id);
const keywordsOf = (id, edition) => groupOf(id, edition).children.map(({ name }) => name);

function layout(id, values) {
  const scope = { value: (name) => values[name], has: (name) => name in values, all: () => [] };
  return groupOf(id).children.at(-1).layouts(scope)[0];
}
const names = ({ columns }) => columns.slice(1).map(({ name }) => name);
const units = ({ columns }) => columns.slice(1).map(({ unit }) => unit);
const covariance = (COV_TYPE, COV_ORDERING = 'LTM') => layout('cov', { COV_TYPE, COV_ORDERING });

describe('trajectory columns', () => {
  it('are named after the element set', () => {
    expect(names(layout('traj', { TRAJ_TYPE: 'CARTPV' })).join(' ')).toBe('X Y Z X_DOT Y_DOT Z_DOT');
    expect(units(layout('traj', { TRAJ_TYPE: 'KEPLERIAN' }))).toEqual([
      'km',
      undefined,
      'deg',
      'deg',
      'deg',
      'deg',
    ]);
  });

  it.each(['OUR_OWN', 'KEPLERIANMEANSGP-4', 'TCARTPV', undefined])('are left open for %s', (TRAJ_TYPE) => {
    expect(layout('traj', { TRAJ_TYPE })).toMatchObject({
      rest: 'number',
      columns: [{ type: 'timeOrOffset' }],
    });
  });
});

describe('covariance columns', () => {
  it.each([
    ['LTM', '11 21 22 31 32 33'],
    ['UTM', '11 12 13 22 23 33'],
    ['FULL', '11 12 13 21 22 23 31 32 33'],
    ['LTMWCC', '11 r12 r13 21 22 r23 31 32 33'],
    ['UTMWCC', '11 12 13 r21 22 23 r31 r32 33'],
  ])('follow %s', (ordering, expected) => {
    const short = names(covariance('CARTP', ordering)).map((name) =>
      name.replace('correlation', 'r').replace(/covariance|\W/g, ''),
    );
    expect(short.join(' ')).toBe(expected);
  });

  it.each([
    ['CARTPV', 21],
    ['TCARTPV', 28],
    ['CARTPVA', 45],
    ['SIG3EIGVEC3', 12],
    ['TSIG3EIGVEC3', 13],
  ])('of %s number %i', (type, count) => {
    expect(names(covariance(type))).toHaveLength(count);
  });

  it.each([
    ['CARTPV', '[4,2]', 'km**2/s'],
    ['CARTPVA', '[9,9]', 'km**2/s**4'],
    ['KEPLERIAN', '[2,2]', undefined],
    ['KEPLERIAN', '[3,1]', 'deg*km'],
    ['TCARTPV', '[5,1]', 'km'],
    ['DELAUNAYMOD', '[1,1]', 'km'],
    ['POINCARE', '[4,2]', 'km**3/s**1.5'],
  ])('of %s have at %s the unit %s', (type, place, unit) => {
    expect(covariance(type).columns.find(({ name }) => name === `covariance ${place}`).unit).toBe(unit);
  });

  it('are left open for an unknown type or ordering', () => {
    expect(covariance('OUR_OWN').rest).toBe('number');
    expect(covariance('CARTP', 'DIAGONAL').rest).toBe('number');
  });
});

describe('manoeuvre columns', () => {
  it('are those listed, with a blank standing for an underscore', () => {
    const found = layout('man', { MAN_COMPOSITION: 'TIME ABSOLUTE,DEPLOY_ID , DEPLOY MASS' });
    expect(found.columns.map(({ type }) => type)).toEqual(['time', 'text', 'number']);
    expect(found.rest).toBeUndefined();
  });

  it('are left open from an unknown name on', () => {
    const found = layout('man', { MAN_COMPOSITION: 'TIME_RELATIVE, MAN_DURA, DV_X DV_Y, DV_Z' });
    expect([names(found), found.rest]).toEqual([['MAN_DURA'], 'text']);
  });
});

describe('the 2021 draft', () => {
  it('has CLASSIFICATION in the metadata and ORB_AVERAGING before PROPAGATOR', () => {
    expect(keywordsOf('header', 'draft')).not.toContain('CLASSIFICATION');
    expect(keywordsOf('metadata', 'draft')[0]).toBe('CLASSIFICATION');
    expect(keywordsOf('traj', 'draft').join()).toContain('INTERPOLATION_DEGREE,ORB_AVERAGING,PROPAGATOR');
    expect(keywordsOf('traj', 'published').join()).toContain('TRAJ_TYPE,ORB_AVERAGING,TRAJ_UNITS');
  });

  it('has no name that the published table does not know as a present or former one', () => {
    const known = nodesOf(ocmTable('published').root).flatMap((node) => [
      node.name,
      node.element,
      ...(node.formerNames ?? []),
      ...(node.formerElements ?? []),
    ]);
    const drafted = nodesOf(ocmTable('draft').root).map((node) => node.name ?? node.element);
    expect(drafted).toEqual(expect.arrayContaining(['OD_EPOCH_EIGMED', 'covar', 'userDef']));
    expect(drafted.filter((name) => !known.includes(name))).toEqual([]);
  });
});
