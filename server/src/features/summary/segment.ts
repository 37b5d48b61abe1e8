import { objectSetting } from '../../model/views/conjunction';
import { centreOf, frameOf, settingOf } from '../../model/views/setting';
import type { Block, DataRecord } from '../../reading/events';
import type { MessageType } from '../../standards/table';
import { PARTICIPANT_NUMBERS } from '../../standards/tdm/participants';
import type { Orbit, SegmentSummary, Series } from './model';
import { keywordOrbit, recordOrbit } from './orbit';
import { SeriesCounter, spanOf, union, type Extent } from './series';

const TELLING_KEYWORDS = [
  'OBJECT_TYPE',
  'MEAN_ELEMENT_THEORY',
  'ATTITUDE_TYPE',
  'MODE',
  'PATH',
  'ANGLE_TYPE',
  'ORBIT_LIFETIME',
  'NOMINAL_REENTRY_EPOCH',
  'NOMINAL_IMPACT_EPOCH',
];

const ID_KEYWORDS = ['OBJECT_ID', 'OBJECT_DESIGNATOR', 'INTERNATIONAL_DESIGNATOR', 'SAT_CATALOG'];

/** Each keyword's first value in the block or those inside it. Unlike `find`, it never looks outside. */
function valuesIn(block: Block, into = new Map<string, string>()): Map<string, string> {
  for (const { name, text, keyword, unit = keyword?.unit } of block.fields) {
    if (text && !into.has(name)) into.set(name, unit ? `${text} ${unit}` : text);
  }
  for (const child of block.children) valuesIn(child, into);
  return into;
}

/** Gathers one segment as it is read. */
export class SegmentCounter {
  extent: Extent | undefined;
  private readonly series: Series[] = [];
  private records = 0;
  private maneuvers = 0;
  private covariances = 0;
  /** The block whose records are being read, and its counters by layout. */
  private block: Block | undefined;
  private counters: SeriesCounter[] = [];
  private orbitTried = false;
  private trajectory: { orbit?: Orbit; center?: string; frame?: string } | undefined;

  constructor(private readonly onSeries?: (series: Series) => void) {}

  record(record: DataRecord, block: Block): void {
    if (block !== this.block) {
      this.endRun();
      this.block = block;
    }
    (this.counters[record.layoutIndex] ??= new SeriesCounter(record, block)).add(record);
    if (this.orbitTried || !record.complete) return;
    this.orbitTried = true;
    const orbit = recordOrbit(record, block);
    // An OCM names the centre and frame in each trajectory; the first with an orbit speaks for the segment.
    if (!this.trajectory?.orbit && (orbit || (!this.trajectory && block.group.id === 'traj'))) {
      this.trajectory = { orbit, center: centreOf(block), frame: frameOf(block) };
    }
  }

  closeBlock({ group }: Block): void {
    if (group.id === 'maneuverParameters' || group.id === 'man') this.maneuvers++;
    if (group.id === 'covarianceMatrix') this.covariances++;
  }

  finish(segment: Block, type: MessageType): SegmentSummary {
    this.endRun();
    const values = valuesIn(segment);
    const given = (names: string[]): string[] => names.flatMap((name) => values.get(name) ?? []);
    const participants = given(PARTICIPANT_NUMBERS.map((index) => `PARTICIPANT_${index}`));
    const setting = type === 'CDM' ? objectSetting(segment) : settingOf(segment);
    return {
      offset: segment.start,
      object: values.get('OBJECT_NAME') ?? (participants.join(', ') || undefined),
      objectId: given(ID_KEYWORDS).at(0),
      center: this.trajectory?.center ?? centreOf(segment),
      frame: this.trajectory?.frame ?? values.get('REF_FRAME'),
      timeSystem: segment.value('TIME_SYSTEM'),
      epoch: this.extent ? undefined : given(['EPOCH', 'EPOCH_TZERO']).at(0),
      span: this.extent && spanOf(this.extent),
      records: this.records,
      series: this.series,
      orbit: this.trajectory?.orbit ?? keywordOrbit(segment, setting),
      maneuvers: this.maneuvers || undefined,
      covariances: type === 'CDM' ? undefined : this.covariances || undefined,
      keywords: Object.fromEntries(
        TELLING_KEYWORDS.flatMap((name) => given([name]).map((text) => [name, text])),
      ),
    };
  }

  private endRun(): void {
    for (const counter of this.counters.filter(Boolean)) {
      const series = counter.finish();
      if (this.onSeries) this.onSeries(series);
      else this.series.push(series);
      this.records += series.records;
      this.extent = union(this.extent, counter.extent);
    }
    this.counters = [];
    this.orbitTried = false;
  }
}
