/** An OEM as an OCM. All trajectories precede all covariances there, so each kind takes a pass. */
import type { Outcome } from '../../convert/notes';
import { Covariances } from '../../convert/ocm/covariances';
import { History, writeHead, type LateComments } from '../../convert/ocm/history';
import { Outline } from '../../convert/ocm/outline';
import { Trajectories } from '../../convert/ocm/trajectories';
import { Survey } from '../../convert/survey';
import { Output, type Write } from '../../message/output';
import { planFor } from '../../message/plan';
import { nearestTable } from '../../standards/catalog';
import type { Encoding, Group } from '../../standards/table';
import { readTask, type Task } from '../read';
import type { Source } from '../source';
import { noticesOf, verdictOf, writerFor } from './encoding';
import type { Job } from './options';
import { firstTable, pass, reread, together } from './passes';
import { refused } from './refusal';

const KEYWORD_WIDTH = 'INTERNATIONAL_DESIGNATOR'.length;

export function* toOcm(source: Source, job: Job<Encoding>, write: Write): Task<Outcome> {
  const type = (yield* firstTable(source))?.type;
  if (type !== 'OEM') return refused(`Only an OEM can become an OCM, not this ${type ?? 'file'}.`);
  const { table, parts } = planFor(nearestTable('OCM', '3.0'), job.to);
  const group = (id: string): Group => parts.get(id)!.group;
  const late: Record<'traj' | 'cov', LateComments> = { traj: new Map(), cov: new Map() };
  const survey = new Survey(job.to, job.rules);
  const outline = new Outline(survey);
  const listener = together(
    { ...together(survey), combined: undefined },
    outline,
    new Trajectories(new History(group('traj'), late.traj), outline, survey),
    new Covariances(new History(group('cov'), late.cov), survey.losses),
  );
  const read = yield* pass(source, 1, 3, readTask(source, { rules: job.rules, listener }));
  const refusal = verdictOf(survey, read, job);
  if (refusal) return { notices: [], refusal };

  const output = new Output(write);
  const writer = writerFor(job, output);
  writer.beginMessage(table, table.version, KEYWORD_WIDTH);
  writeHead(writer, group('header'), outline.comments, outline.header);
  writer.close(group('header'));
  writer.open(group('body'));
  writer.open(group('segment'));
  writeHead(writer, group('metadata'), [], outline.metadata);
  writer.close(group('metadata'));
  writer.open(group('data'));
  const trajectories = new Trajectories(new History(group('traj'), late.traj, writer), outline);
  yield* pass(source, 2, 3, reread(source, trajectories));
  if (outline.hasCovariance)
    yield* pass(source, 3, 3, reread(source, new Covariances(new History(group('cov'), late.cov, writer))));
  for (const id of ['data', 'segment', 'body']) writer.close(group(id));
  writer.endMessage();
  output.flush();
  return { notices: yield* noticesOf(source, { survey, read }, job) };
}
