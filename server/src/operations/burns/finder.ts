/** Gathers the burns of one message as it is read: those that it states, and those that its states show. */
import type { Sensitivity } from '../../astro/burns/detector';
import type { EarthOrientation } from '../../astro/earth/orientation';
import { isWithin, type TimeSpan } from '../../model/views/history';
import type { Block, DataRecord, Listener } from '../../reading/events';
import { timeOf } from '../../reading/values';
import { counted } from '../../rules/wording';
import { compareInstants, copyInstant, type Instant } from '../../values/instant';
import { grouped } from '../../values/number';
import { clockSecondsBetween, dateOf } from '../../values/time-arithmetic';
import { METRES_PER_KM, type Burn, type BurnSearch, type TimedBurn } from './model';
import { settingKey, StateSearch, whyNotSearched } from './search';
import { ManeuverLines, parameterBurn } from './stated';

/** Of each kind. */
const MAX_BURNS = 1000;
const MAX_NOTES = 8;
/** In seconds: a stated burn may lie this far outside the states between which it is found. */
const SLACK = 1e-3;

/** A block of states that is being read. */
interface States {
  block: Block;
  isSearched: boolean;
  usable: Partial<TimeSpan>;
  dateOf(time: Instant): Instant;
}

function statesIn(block: Block, isSearched: boolean): States {
  const [epoch, system] = [timeOf(block.find('EPOCH_TZERO'), block), block.value('TIME_SYSTEM')];
  const dated = (time: Instant): Instant => (epoch ? dateOf(time, epoch, system) : time);
  const [start, stop] = ['USEABLE_START_TIME', 'USEABLE_STOP_TIME'].map((name) => {
    const time = timeOf(block.find(name), block);
    return time && dated(time);
  });
  return { block, isSearched, usable: { start, stop }, dateOf: dated };
}

function overlap(a: TimedBurn, b: TimedBurn): boolean {
  return clockSecondsBetween(a.start, b.stop) > -SLACK && clockSecondsBetween(b.start, a.stop) > -SLACK;
}

/** A found burn that one stated burn accounts for is listed with it. */
function matched(stated: TimedBurn[], found: TimedBurn[]): TimedBurn[] {
  const unstated = found.filter((each) => {
    const partners = stated.filter((other) => overlap(each, other));
    const [partner] = partners;
    if (partners.length === 1 && !partner.burn.found) {
      const { deltaV, frame, components } = partner.burn.deltaV === null ? each.burn : partner.burn;
      partner.burn = { ...partner.burn, source: 'both', deltaV, frame, components, found: each.burn.found };
    }
    return partners.length === 0;
  });
  return [...stated, ...unstated].sort((a, b) => compareInstants(a.epoch, b.epoch));
}

export class BurnFinder implements Listener {
  private readonly stated: TimedBurn[] = [];
  private readonly found: TimedBurn[] = [];
  private readonly notes = new Set<string>();
  private states: States | undefined;
  private search: StateSearch | undefined;
  private lines: ManeuverLines | undefined;
  private worst: Sensitivity | undefined;
  private unjudgedSteps = 0;

  constructor(private readonly earth: EarthOrientation) {}

  record(record: DataRecord, block: Block): void {
    const { id } = block.group;
    if (id === 'man')
      (this.lines ??= new ManeuverLines(block, (burn) => this.keep(this.stated, burn))).add(record);
    else if ((id === 'data' || id === 'traj') && record.complete && record.hasTime) this.state(record, block);
  }

  closeBlock(block: Block): void {
    if (block.group.id === 'maneuverParameters') this.keep(this.stated, parameterBurn(block));
    this.lines?.finish();
    this.lines = undefined;
  }

  /** Without states, there is no search to tell of. */
  finish(): { burns: Burn[]; burnSearch?: BurnSearch } {
    this.endSearch();
    const burns = matched(this.stated, this.found).map(({ burn }) => burn);
    if (!this.states && this.notes.size === 0) return { burns };
    const { worst, unjudgedSteps, notes } = this;
    if (unjudgedSteps > 0)
      notes.add(`Not searched: ${counted(unjudgedSteps, 'step')} too long, or inside the body.`);
    const smallestVisible = worst && {
      deltaV: worst.deltaV * METRES_PER_KM,
      acceleration: worst.acceleration * METRES_PER_KM,
    };
    return { burns, burnSearch: { smallestVisible: smallestVisible ?? null, notes: [...notes] } };
  }

  private state(record: DataRecord, block: Block): void {
    if (this.states?.block !== block) {
      const reason = whyNotSearched(record, block);
      if (reason && this.notes.size < MAX_NOTES) this.notes.add(`Not searched: ${reason}.`);
      if (reason || settingKey(block) !== this.search?.key) this.endSearch();
      this.states = statesIn(block, !reason);
    }
    const { isSearched, usable, dateOf: dated } = this.states;
    const time = dated(record.time);
    if (!isSearched || time.relative || !isWithin(time, usable)) return;
    for (let column = 1; column <= 6; column++) if (record.otherUnit(column) !== undefined) return;
    if (this.search?.add(time, record)) return;
    this.endSearch();
    const earlier = this.found.length;
    this.search = new StateSearch(block, copyInstant(time), this.earth, (burn) => {
      // Two trajectories of an OCM may show the same burn.
      if (!this.found.slice(0, earlier).some((each) => overlap(each, burn))) this.keep(this.found, burn);
    });
    this.search.add(time, record);
  }

  private keep(list: TimedBurn[], burn: TimedBurn | undefined): void {
    if (list.length === MAX_BURNS) this.notes.add(`Only the first ${grouped(MAX_BURNS)} burns are listed.`);
    else if (burn) list.push(burn);
  }

  private endSearch(): void {
    const { smallestVisible: least, unjudgedSteps = 0 } = this.search?.finish() ?? {};
    this.search = undefined;
    this.unjudgedSteps += unjudgedSteps;
    if (!least) return;
    const { deltaV, acceleration } = this.worst ?? least;
    this.worst = {
      deltaV: Math.max(deltaV, least.deltaV),
      acceleration: Math.max(acceleration, least.acceleration),
    };
  }
}
