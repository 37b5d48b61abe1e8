/** The metadata of a table's segments: from its columns, from their names, or asked of the user. */
import type { PlacedText } from '../../model/build';
import { keywordNamed } from '../../model/from-keywords';
import { planFor } from '../../reading/plan';
import { attitudeTypes } from '../../standards/adm/aem-layouts';
import type { Table } from '../../standards/table';
import { WANTED_FRAME, WANTED_TIME_SYSTEM, type Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import { layoutsFor } from '../imported/message';
import type { WantedValue } from '../wanted';
import { unguarded } from './cells';
import type { TableHead } from './table-head';
import { ANGLES } from './table-names';
import { labelsOf, type RowReaders } from './table-records';

type Metadata = Record<string, PlacedText | undefined>;

/** A table that was written from an OCM has its names. */
const FROM_OCM = new Map([['TRAJ_REF_FRAME', 'REF_FRAME']]);
const WITH_UNIT = /^(\S+) \[([^[\]]+)\]$/;

const WANTED_CENTRE: WantedValue = {
  keyword: 'CENTER_NAME',
  description: 'The body at the origin of the positions.',
  choices: ['EARTH', 'MOON', 'SUN', 'MARS'],
};
const WANTED_ATTITUDE: readonly WantedValue[] = [
  {
    keyword: 'REF_FRAME_A',
    description: 'The frame from which the attitude turns.',
    choices: ['EME2000', 'ICRF', 'LVLH'],
  },
  { keyword: 'REF_FRAME_B', description: 'The frame to which the attitude turns.', choices: ['SC_BODY_1'] },
];
const WANTED_SEQUENCE: WantedValue = {
  keyword: 'EULER_ROT_SEQ',
  description: 'The order of the axes of the Euler angles.',
};

export class TableSettings {
  /** The columns whose change starts a segment. */
  readonly columns: readonly number[];

  constructor(
    private readonly importer: Importer,
    private readonly head: TableHead,
    private readonly table: Table,
    private readonly readers: RowReaders,
  ) {
    this.columns = head.columns.flatMap(({ keyword }, at) =>
      keyword === 'MESSAGE' || keyword === 'BLOCK' || this.keywordOf(keyword) ? at : [],
    );
  }

  /** For the segment that the split row opens. `timeSystem` is what the name of the column of times says. */
  metadataAt(line: LineCursor, timeSystem: string | undefined): Metadata {
    const { importer, head, table } = this;
    const values: Metadata = {
      TIME_SYSTEM: timeSystem === undefined ? undefined : this.supplied(timeSystem),
    };
    for (const at of this.columns) {
      const name = FROM_OCM.get(head.columns[at].keyword) ?? head.columns[at].keyword;
      const keyword = this.keywordOf(name);
      const written = unguarded(line.cell(at).replaceAll('""', '"'));
      const [, text = written, unit] = (keyword?.unit && WITH_UNIT.exec(written)) || [];
      if (keyword && text !== '') values[name] = { ...line.cellPlace(at), text, unit };
    }
    const wanted = [WANTED_TIME_SYSTEM];
    if (table.type === 'OEM') wanted.push(WANTED_FRAME, WANTED_CENTRE);
    else if (table.type === 'AEM') wanted.push(...WANTED_ATTITUDE, ...this.addAttitudeType(values, line));
    else this.addTrackingTypes(values);
    for (const each of wanted) if (!values[each.keyword]) importer.ask(each, head.place);
    return values;
  }

  private keywordOf(name: string): ReturnType<typeof keywordNamed> {
    return keywordNamed(planFor(this.table, 'kvn').parts.get('metadata')!, FROM_OCM.get(name) ?? name);
  }

  private supplied(text: string): PlacedText {
    return { ...this.head.place, text };
  }

  /** The type with the most values of those that the row has. Gives what more it needs. */
  private addAttitudeType(values: Metadata, line: LineCursor): WantedValue[] {
    const { importer, head, table, readers } = this;
    const isOlder = table.version === '1.0';
    const hasQuaternion = readers.indexOf('QC') >= 0;
    const fourth = head.columns.find(({ name }) => /^q4$/i.test(name));
    if (fourth)
      importer.tell(
        fourth,
        'Q4 is read as the real part. If that is Q1 in this table, name the columns Q0 to Q3.',
      );
    if (isOlder && hasQuaternion)
      values.QUATERNION_TYPE ??= this.supplied(
        readers.indexOf('QC') < readers.indexOf('Q1') ? 'FIRST' : 'LAST',
      );
    const isFilled = (label: string): boolean =>
      readers.indexOf(label) >= 0 && line.cell(readers.indexOf(label)) !== '';
    const widthOf = (type: string): number => {
      const block = { place: head.place, comments: [], values: { ...values, ATTITUDE_TYPE: type } };
      const labels = labelsOf(layoutsFor(table, block, importer.given)[0]);
      return labels.every(isFilled) ? labels.length : 0;
    };
    const type = attitudeTypes(isOlder ? '1.0' : '2.0').reduce((best, each) =>
      widthOf(each) > widthOf(best) ? each : best,
    );
    const isUnknown = widthOf(type) === 0;
    values.ATTITUDE_TYPE ??= this.supplied(isUnknown && !hasQuaternion ? 'EULER_ANGLE' : type);
    if (!values.ATTITUDE_TYPE.text.startsWith('QUATERNION')) delete values.QUATERNION_TYPE;
    return values.ATTITUDE_TYPE.text.startsWith('EULER') ? [WANTED_SEQUENCE] : [];
  }

  private addTrackingTypes(values: Metadata): void {
    const { columns } = this.head;
    const types = new Set(columns.flatMap(({ keyword }) => ANGLES.get(keyword)?.type ?? []));
    if (types.size > 1)
      this.importer.giveUp(
        this.head.place,
        'A TDM cannot have azimuth or elevation beside right ascension or declination.',
      );
    for (const type of types) values.ANGLE_TYPE ??= this.supplied(type);
    const range = columns.find(({ keyword }) => keyword === 'RANGE');
    if (!range || this.importer.given.RANGE_UNITS) return;
    const unit = range.unit ?? this.importer.given.RANGE_UNIT;
    if (unit !== undefined) values.RANGE_UNITS ??= this.supplied(unit === 's' || unit === 'RU' ? unit : 'km');
  }
}
