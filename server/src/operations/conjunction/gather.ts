/** The CDMs of a source, each cut down to what its event needs. */
import { checkTask } from '../../formats/check';
import { locate } from '../../formats/locate';
import type { Source } from '../../formats/source';
import { whyUnread } from '../../formats';
import { conjunctionData, type ConjunctionData } from '../../model/views/conjunction-data';
import { readState } from '../../model/views/trajectory';
import type { Block, Span } from '../../reading/events';
import { NO_RULES } from '../../rules/rule-set';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';

export interface ConjunctionMessage extends ConjunctionData {
  path: string;
  /** Where it starts, from 0. */
  line: number;
  tca: { text: string; time: Instant };
  designators: [string, string];
}

export interface Skipped {
  path: string;
  /** A whole sentence. */
  reason: string;
}

export interface Gathered {
  messages: ConjunctionMessage[];
  skipped: Skipped[];
}

const COVARIANCE_GROUPS = ['covarianceMatrix', 'xyzCovariance', 'eigenvectorCovariance'];

/** A covariance may end with the position's rows, with the velocity's, or with any row after those. */
const LAST_ENTRY = /^(?:C(N|Z|NDOT|ZDOT)_\1|C(?:DRG|SRP|THR)_\w+|CSIG3EIGVEC3)$/;

function covariancesOf(segment: Block): Block[] {
  return COVARIANCE_GROUPS.flatMap((id) => segment.blocks(id)).filter(({ fields }) => fields.length > 0);
}

/** Space-Track's public form has no states at all, which is no damage. */
function faultOfData(segments: Block[]): string | undefined {
  const states = segments.map((segment) => segment.blocks('stateVector').at(0));
  if (states.every((state) => !state?.fields.length)) return undefined;
  const unreadable = states.findIndex((state) => !readState(state));
  if (unreadable >= 0) return `the state of Object${unreadable + 1} is missing or unreadable`;
  const [first, second] = segments.map((segment) => covariancesOf(segment).at(-1)?.fields.at(-1)?.name);
  const breaksOff = first !== undefined && !LAST_ENTRY.test(second ?? '');
  return breaksOff ? 'it ends before the covariance of Object2 is complete' : undefined;
}

/** A string says what is wrong with it. */
export function conjunctionMessageOf(root: Block, path: string): ConjunctionMessage | string {
  const data = conjunctionData(root);
  const { tca } = data;
  const [first, second] = data.objects.map(({ designator }) => designator);
  if (!tca?.time) return 'its TCA is missing or unreadable';
  if (!first || !second) return `it has no designator for Object${first ? 2 : 1}`;
  const fault = faultOfData(root.blocks('segment'));
  return (
    fault ?? { ...data, path, line: 0, tca: { text: tca.text, time: tca.time }, designators: [first, second] }
  );
}

/** A message of another type is passed over in silence. Errors that leave the figures readable do no harm. */
export function* gatherTask(source: Source, path: string): Task<Gathered> {
  const found: (Span & { message: ConjunctionMessage | string })[] = [];
  const { format, messages, notes } = yield* checkTask(source, {
    rules: NO_RULES,
    slice: 1 << 16,
    listener: {
      endMessage({ table, root }): void {
        const start = Math.max(0, root.start);
        if (table.type === 'CDM')
          found.push({ start, end: start, message: conjunctionMessageOf(root, path) });
      },
    },
  });
  const gathered: Gathered = { messages: [], skipped: [] };
  const skip = (reason: string): void => void gathered.skipped.push({ path, reason });
  const places = messages > 1 ? locate(source, found) : [];
  for (const [at, { message }] of found.entries()) {
    const line = places.at(at)?.start.line ?? 0;
    if (typeof message !== 'string') gathered.messages.push(Object.assign(message, { line }));
    else skip(`The CDM${messages > 1 ? ` on line ${line + 1}` : ''} is damaged: ${message}.`);
  }
  const unread = [...notes.losses, ...notes.obstacles];
  // What another type's reader cannot take is no matter of a conjunction's.
  if (found.length > 0 || messages === 0)
    locate(source, unread).forEach(({ start }, at) => skip(`Line ${start.line + 1}: ${unread[at].message}`));
  if (messages === 0 && unread.length === 0) skip(format ? 'It holds no message.' : whyUnread(source));
  return gathered;
}
