/** Works out which conversions a profile needs for a file. Each is undefined where none is needed. */
import { localFrameNamed } from '../../astro/transforms/frame-names';
import type { Message, MessageFile } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { hasTrajectory, segmentsOf } from '../../model/views/ephemeris';
import { frameOf } from '../../model/views/setting';
import { allowedBy, isWithin, pairedFrames, takesVersion, type Profile } from '../../rules/profile/profile';
import { MICROSECOND } from '../../rules/spans/timeline';
import { versionsOf } from '../../standards/catalog';
import { valueKey } from '../../standards/registries';
import type { MessageType, Table } from '../../standards/table';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { secondsBetween } from '../../values/time-arithmetic';

/** The types that each can become, the nearest first. */
const ROUTES: Partial<Record<MessageType, readonly MessageType[]>> = {
  OMM: ['OEM', 'OCM'],
  OEM: ['OCM'],
  OCM: ['OEM'],
};

/** From the values that the file has, to one that the profile takes. */
export interface Change {
  from: string[];
  to: string;
}

export function typesTakenBy({ allowedTypes, appliesTo }: Profile): readonly MessageType[] | undefined {
  return allowedTypes ?? appliesTo;
}

/** Undefined if the profile takes no type that this can become. */
export function typeFor(profile: Profile, { type }: Table): MessageType | undefined {
  return [type, ...(ROUTES[type] ?? [])].find((each) => typesTakenBy(profile)?.includes(each) ?? true);
}

/** A higher version loses nothing, so it comes before a lower one. */
export function versionFor(profile: Profile, { type, version }: Table): string | undefined {
  if (takesVersion(profile, type, version)) return undefined;
  const taken = versionsOf(type).filter((each) => takesVersion(profile, type, each));
  return taken.find((each) => Number(each) > Number(version)) ?? taken.at(-1);
}

function isAmong(value: string, values: readonly string[]): boolean {
  return values.some((each) => valueKey(each) === valueKey(value));
}

function axesOf(frame: string): string {
  return localFrameNamed(frame) ?? valueKey(frame).replace(/^J2000$/, 'EME2000');
}

function changeTo(
  allowed: readonly string[] | undefined,
  values: Iterable<string | undefined>,
): Change | undefined {
  const from = [...new Set(values)]
    .filter((each) => each !== undefined)
    .filter((each) => allowed && !isAmong(each, allowed));
  const to = allowed?.find((each) => from.some((value) => axesOf(value) === axesOf(each))) ?? allowed?.at(0);
  return from.length > 0 && to !== undefined ? { from, to } : undefined;
}

function* blocksOf(
  file: MessageFile,
  groupIds: (message: Message) => readonly string[],
): Generator<ScopedBlock> {
  for (const message of file.messages) for (const id of groupIds(message)) yield* rootOf(message).each(id);
}

function* valuesOf(
  blocks: Iterable<ScopedBlock>,
  valueOf: (block: ScopedBlock) => string | undefined,
): Generator<string | undefined> {
  for (const block of blocks) yield valueOf(block);
}

function orbitBlocks(file: MessageFile, ofOcm: string, ofOthers: string): Iterable<ScopedBlock> {
  return blocksOf(file, ({ table }) =>
    table.type === 'OCM' ? [ofOcm] : hasTrajectory(table) ? [ofOthers] : [],
  );
}

function stateFrames(file: MessageFile): Iterable<string | undefined> {
  return valuesOf(orbitBlocks(file, 'traj', 'metadata'), frameOf);
}

export function timeSystemFor(profile: Profile, file: MessageFile): Change | undefined {
  const systems = valuesOf(
    blocksOf(file, () => ['metadata']),
    (block) => block.value('TIME_SYSTEM'),
  );
  return changeTo(allowedBy(profile, 'TIME_SYSTEM'), systems);
}

/** `type` is that of the result, whose keyword the profile names. */
export function frameFor(profile: Profile, file: MessageFile, type: MessageType): Change | undefined {
  return changeTo(allowedBy(profile, type === 'OCM' ? 'TRAJ_REF_FRAME' : 'REF_FRAME'), stateFrames(file));
}

/** One frame for all covariances, which goes with every frame of the states. */
export function covarianceFrameFor(profile: Profile, file: MessageFile): Change | undefined {
  const paired = [...new Set(stateFrames(file))].map((frame) => pairedFrames(profile, frame ?? ''));
  const lists = [allowedBy(profile, 'COV_REF_FRAME'), ...paired].filter((list) => list !== undefined);
  if (lists.length === 0) return undefined;
  const allowed = lists[0].filter((frame) => lists.every((list) => isAmong(frame, list)));
  const blocks = orbitBlocks(file, 'cov', 'covarianceMatrix');
  return changeTo(
    allowed,
    valuesOf(blocks, (block) => block.value('COV_REF_FRAME') ?? block.value('REF_FRAME')),
  );
}

/** In seconds: the limit that the first step out of bounds passes. */
export function* stepFor({ stepSeconds: limits }: Profile, file: MessageFile): Task<number | undefined> {
  if (!limits) return undefined;
  for (const message of file.messages) {
    for (const segment of segmentsOf(message)) {
      let last: Instant | undefined;
      for (const batch of segment.batches) {
        for (let record = 0; record < batch.count; record++) {
          const time = segment.dateAt(batch, record);
          const step = last && secondsBetween(last, time, segment.timeSystem);
          if (step !== undefined && !isWithin(step, limits, MICROSECOND))
            return step > (limits.max ?? Infinity) ? limits.max : limits.min;
          last = time;
        }
        yield batch.end;
      }
    }
  }
  return undefined;
}
