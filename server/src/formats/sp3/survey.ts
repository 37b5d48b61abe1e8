/** The first pass over an SP3 file: its faults, and each satellite's unbroken runs of states. */
import type { Span } from '../../reading/events';
import { counted, quoted } from '../../rules/wording';
import { compareInstants, type Instant } from '../../values/instant';
import { Extent } from '../imported/extent';
import type { Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import { Sp3Header } from './header';
import {
  epochOf,
  followsManeuver,
  isAbsent,
  LineKind,
  satelliteCode,
  satelliteName,
  splitVector,
  VECTOR_END,
} from './lines';

/** The most that version d can list. */
const MAX_SATELLITES = 999;

export interface Satellite {
  code: number;
  name: string;
  /** Its first record. */
  place: Span;
  /** Each begins at the line of its first epoch. */
  extents: Extent[];
  /** The numbers of the last epochs at which it had a record, and a state. */
  lastSeen: number;
  lastState: number;
}

/** A position that waits for its velocity. */
interface Position extends Span {
  satellite: Satellite;
  isAbsent: boolean;
  followsManeuver: boolean;
}

export class Sp3Survey {
  header: Sp3Header | undefined;
  readonly satellites = new Map<number, Satellite>();
  private epoch: { start: number; time: Instant } | undefined;
  private epochs = 0;
  private position: Position | undefined;
  private hasEnded = false;
  private readonly lastLine = { start: 0, end: 0 };

  constructor(private readonly importer: Importer) {}

  take(line: LineCursor): void {
    const { importer, header } = this;
    const kind: LineKind = line.byteAt(0);
    this.lastLine.start = line.start;
    this.lastLine.end = line.end;
    if (!header) this.header = new Sp3Header(importer, line);
    else if (this.hasEnded) importer.giveUp(line, 'Nothing may follow EOF; convert joined files one by one.');
    else if (kind === LineKind.Epoch) this.takeEpoch(line, header);
    else if (this.epochs === 0 && header.take(line)) return;
    else if (this.epochs > 0 && kind === LineKind.Position) this.takePosition(line, header);
    else if (this.epochs > 0 && kind === LineKind.Velocity) this.takeVelocity(line);
    else if (line.text === 'EOF') this.hasEnded = true;
    else if (!/^E[PV]\s/.test(line.text))
      importer.fault('line', line, 'This line is no record that SP3 has here.');
  }

  finish(): void {
    const { importer, header, epochs, lastLine } = this;
    if (!header || importer.isDamaged) return;
    if (!this.hasEnded)
      return importer.fault('end', lastLine, 'EOF is missing, so the file seems to be cut off.');
    this.requireNoPosition();
    const { epochCount } = header;
    if (Number(epochCount.text) !== epochs)
      importer.obstacle(
        'count',
        epochCount,
        `The header states ${quoted(epochCount.text)} epochs, but the file has ${counted(epochs, 'epoch')}`,
        'reads what there is',
      );
  }

  private takeEpoch(line: LineCursor, { timeSystem }: Sp3Header): void {
    this.requireNoPosition();
    this.epochs++;
    const time = epochOf(line, timeSystem);
    if (!time)
      this.importer.fault(
        'epoch',
        line,
        'An epoch must be a real year, month, day, hour, minute and second.',
      );
    else if (this.epoch && compareInstants(time, this.epoch.time) <= 0)
      this.importer.fault('order', line, 'This epoch is not later than the one before it.');
    else this.epoch = { start: line.start, time };
  }

  private hasVector(line: LineCursor): boolean {
    splitVector(line);
    if (line.end - line.start >= VECTOR_END) return this.importer.hasNumbers(line, 0, 3, 'A record');
    this.importer.fault(
      'short',
      line,
      `This record ends before its three components do, at column ${VECTOR_END}.`,
    );
    return false;
  }

  private satelliteOf(line: LineCursor): Satellite {
    const code = satelliteCode(line);
    let satellite = this.satellites.get(code);
    if (satellite) return satellite;
    satellite = {
      code,
      name: satelliteName(line.slice(1, 4)),
      place: line.place,
      extents: [],
      lastSeen: 0,
      lastState: NaN,
    };
    if (!/^[A-Z]\d\d$/.test(satellite.name))
      this.importer.fault('name', line, `${quoted(satellite.name)} does not name a satellite as G01 does.`);
    if (this.satellites.set(code, satellite).size > MAX_SATELLITES)
      this.importer.giveUp(
        line,
        `There are more than ${MAX_SATELLITES} satellites, so the file is not read beyond here.`,
      );
    return satellite;
  }

  private takePosition(line: LineCursor, { hasVelocities }: Sp3Header): void {
    this.requireNoPosition();
    this.hasVector(line);
    const satellite = this.satelliteOf(line);
    if (satellite.lastSeen === this.epochs)
      this.importer.fault('twice', line, `${satellite.name} has a position at this epoch already.`);
    satellite.lastSeen = this.epochs;
    const position = {
      ...line.place,
      satellite,
      isAbsent: isAbsent(line),
      followsManeuver: followsManeuver(line),
    };
    if (hasVelocities) this.position = position;
    else this.addState(position, line);
  }

  private takeVelocity(line: LineCursor): void {
    const { position } = this;
    this.position = undefined;
    if (position?.satellite.code !== satelliteCode(line))
      this.importer.fault(
        'velocity',
        line,
        "A velocity must follow its satellite's position, in a file whose first line has V.",
      );
    else if (this.hasVector(line))
      this.addState({ ...position, isAbsent: position.isAbsent || isAbsent(line) }, line);
  }

  private requireNoPosition(): void {
    if (this.position)
      this.importer.fault(
        'position',
        this.position,
        'The first line promises velocities, but this position has none.',
      );
    this.position = undefined;
  }

  /** Nothing is to be interpolated across a missing state or a manoeuvre. */
  private addState({ satellite, isAbsent, followsManeuver }: Position, line: LineCursor): void {
    const { importer, epoch, epochs } = this;
    if (isAbsent)
      return importer.notices.addOnce(
        'absent',
        line,
        'Zeros mark this state as missing, so it is left out and its segment ends.',
      );
    if (!epoch) return;
    const extent = satellite.extents.at(-1);
    if (extent && satellite.lastState === epochs - 1 && !followsManeuver) extent.add(line, epoch.time);
    else importer.addSegment(satellite.extents, new Extent(line, epoch.time, epoch.start), line);
    satellite.lastState = epochs;
  }
}
