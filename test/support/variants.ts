/** Where a table's keywords exclude each other, the choices that between them use every one. */
import { nodesOf } from '../../scripts/generate/nodes';
import type { Keyword, Records, Table } from '../../server/src/standards/table';

export interface Variant {
  title: string;
  /** In place of the table's examples, by keyword or by `group id/keyword`. */
  values?: Record<string, string>;
  /** Keywords, in the same two forms, and group ids. */
  without?: string[];
  /** In place of the example records, by group id. */
  lines?: Record<string, string[]>;
  /** The book allows it, and the schema does not. */
  kvnOnly?: boolean;
}

const recordsOf = ({ root }: Table) => nodesOf(root).find((node) => node.kind === 'records') as Records;
const keywordOf = ({ root }: Table, name: string) =>
  nodesOf(root).find((node) => node.kind === 'keyword' && node.name === name) as Keyword;
const scopeOf = (values: Record<string, string>) => ({
  value: (name: string) => values[name],
  has: (name: string) => name in values,
  all: () => [],
});

function omm({ version }: Table): Variant[] {
  const variants: Variant[] = [
    {
      title: 'SGP4',
      values: { MEAN_ELEMENT_THEORY: 'SGP4', REF_FRAME: 'TEME' },
      without: ['SEMI_MAJOR_AXIS', 'BTERM', 'AGOM'],
    },
    {
      title: 'DSST',
      values: { MEAN_ELEMENT_THEORY: 'DSST' },
      without: ['MEAN_MOTION', 'tleParameters'],
    },
  ];
  const extended = {
    title: 'SGP4-XP',
    values: { MEAN_ELEMENT_THEORY: 'SGP4-XP', REF_FRAME: 'TEME' },
    without: ['SEMI_MAJOR_AXIS', 'BSTAR', 'MEAN_MOTION_DDOT'],
  };
  return version === '3.0' ? [...variants, extended] : variants;
}

function tdm(table: Table): Variant[] {
  const keywords = recordsOf(table).keywords!;
  const isDifference = ({ name }: Keyword) => ['DOR', 'VLBI_DELAY', 'RECEIVE_FREQ'].includes(name);
  const observing = (chosen: Keyword[], values: Record<string, string>) => ({
    values: {
      ...values,
      STOP_TIME: '2026-03-14T08:02:00',
      DATA_TYPES: chosen
        .slice(0, 3)
        .map(({ name }) => name)
        .join(),
    },
    lines: {
      data: chosen.map(
        ({ name, example }, at) => `${name} = 2026-03-14T08:01:${String(at).padStart(2, '0')} ${example}`,
      ),
    },
  });
  return [
    {
      title: 'one path',
      // The list of so many data types would not fit on a line.
      without: ['PATH_1', 'PATH_2', 'DATA_TYPES'],
      ...observing(
        keywords.filter((each) => !isDifference(each)),
        { PATH: '1,2,3,4,5,1' },
      ),
    },
    {
      title: 'a difference',
      without: ['PATH'],
      ...observing(keywords.filter(isDifference), { MODE: 'SINGLE_DIFF' }),
    },
  ];
}

function aem(table: Table): Variant[] {
  const orders = table.version === '1.0' ? ['LAST', 'FIRST'] : ['LAST'];
  return keywordOf(table, 'ATTITUDE_TYPE').values!.flatMap((type) =>
    (type.startsWith('QUATERNION') ? orders : ['LAST']).map((order) => {
      const sequence = keywordOf(table, 'EULER_ROT_SEQ').example!;
      const values = { ATTITUDE_TYPE: type, QUATERNION_TYPE: order, EULER_ROT_SEQ: sequence };
      const scope = scopeOf(values);
      const [{ columns }] = recordsOf(table).layouts(scope);
      const state = columns.slice(1).map(({ example }, at) => example + '0'.repeat(at % 3));
      return {
        title: order === 'FIRST' ? `${type}, scalar first` : type,
        values,
        without: nodesOf(table.root).flatMap((node) =>
          node.kind === 'keyword' && node.allowedWhen?.holds(scope) === false ? [node.name] : [],
        ),
        lines: { data: recordsOf(table).example.map((line) => [line.split(' ')[0], ...state].join(' ')) },
      };
    }),
  );
}

function acm(): Variant[] {
  const quaternions = ['RATE_TYPE', 'EULER_ROT_SEQ'];
  const momentum = ['TARGET_MOMENTUM', 'TARGET_MOM_FRAME'];
  return [
    { title: 'momentum', without: [...quaternions, 'MAN_DURATION', 'TARGET_ATTITUDE', 'TARGET_SPINRATE'] },
    { title: 'attitude', without: [...quaternions, 'MAN_END_TIME', ...momentum, 'TARGET_SPINRATE'] },
    {
      title: 'Euler angles and spin',
      values: {
        ATT_TYPE: 'EULER_ANGLES',
        RATE_TYPE: 'ANGVEL',
        ATTITUDE_STATES: 'EULER_ANGLES',
        NUMBER_STATES: '6',
      },
      without: ['MAN_DURATION', ...momentum, 'TARGET_ATTITUDE'],
      lines: { att: ['0.0 30.0 20.0 10.0 0.01 -0.06 0.02', '300.0 32.9 1.2 14.0 0.011 -0.061 0.021'] },
    },
    { title: 'all that the book allows', without: ['EULER_ROT_SEQ', 'MAN_DURATION'], kvnOnly: true },
  ];
}

export function variantsOf(table: Table): Variant[] {
  const either = (first: string[], second: string[]): Variant[] => [
    { title: first[0], without: second },
    { title: second[0], without: first },
  ];
  const all = { title: 'every keyword' };
  switch (table.type) {
    case 'OPM':
      return either(['TRUE_ANOMALY'], ['MEAN_ANOMALY']);
    case 'OMM':
      return omm(table);
    case 'OCM':
      return [{ ...all, values: { STOP_TIME: '2026-03-14T13:03:21.6', TIME_SPAN: '0.044' } }];
    case 'TDM':
      return tdm(table);
    case 'APM':
      return table.version === '1.0'
        ? [all]
        : either(
            ['NUTATION', 'NUTATION_PER', 'NUTATION_PHASE'],
            ['MOMENTUM_ALPHA', 'MOMENTUM_DELTA', 'NUTATION_VEL'],
          );
    case 'AEM':
      return aem(table);
    case 'ACM':
      return acm();
    case 'CDM':
      return table.draft ? [all, { title: 'an age', values: { TIME_LASTOB: '6-12' } }] : [all];
    case 'RDM':
      return [all, { title: 'no next message', values: { NEXT_MESSAGE_EPOCH: 'N/A' }, kvnOnly: true }];
    default:
      return [all];
  }
}
