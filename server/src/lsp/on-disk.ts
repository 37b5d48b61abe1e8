/** Checks and converts files that are too large for an editor, or too many. Only in Node. */
import { lstatSync } from 'node:fs';
import { basename, format, parse } from 'node:path';
import { WorkDoneProgress, type CancellationToken } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { checkTask, type RuleSet } from '../api/check';
import { convertTask, formatNamed } from '../api/convert';
import { countOf } from '../api/diagnostics';
import { formatOf, isMeantForMessage, locate, type Task } from '../api/sources';
import { causeOf, statsOf } from '../disk/descriptors';
import { openFile, type OpenFile } from '../disk/file-source';
import { FileReplacement } from '../disk/replacement';
import { filesAt } from '../disk/walk';
import { describeOutcome } from './conversion';
import { toDiagnostic } from './diagnostics';
import { throwIfCancelled, type Session } from './session';
import { parseUri } from './uris';

/** In bytes. Other requests wait while this much is checked. */
const SLICE = 1 << 16;

interface Job {
  path: string;
  uri: string;
  file: OpenFile;
  isNamed: boolean;
  rules: RuleSet;
  isIgnored: boolean;
  run<Result>(task: Task<Result>): Promise<Result>;
}

interface Batch<Result> {
  files: Result[];
  passedOver: number;
  problems: string[];
}

/** `work` gives undefined to pass a file over. */
async function forEachFile<Result>(
  session: Session,
  { uris, workDoneToken }: { uris: string[]; workDoneToken?: string },
  token: CancellationToken,
  work: (job: Job) => Promise<Result | undefined>,
): Promise<Batch<Result>> {
  const batch: Batch<Result> = { files: [], passedOver: 0, problems: [] };
  const found = uris.flatMap((uri) => [
    ...filesAt(parseUri(uri).fsPath, (problem) => batch.problems.push(problem)),
  ]);
  const sizes = found.map(({ path }) => statsOf(path)?.size ?? 0);
  const total = sizes.reduce((sum, size) => sum + size, 1);
  let [done, shown] = [0, -1];
  // These folders may be outside the workspace, where no change is heard of.
  session.settings.configurations.forget();
  for (const [index, { path, isNamed }] of found.entries()) {
    const onProgress = (more: number): void => {
      const percentage = Math.floor((100 * (done + more)) / total);
      if (workDoneToken === undefined || percentage <= shown) return;
      shown = percentage;
      void session.connection.sendProgress(WorkDoneProgress.type, workDoneToken, {
        kind: 'report',
        percentage,
        message: parse(path).base,
      });
    };
    onProgress(0);
    await session.pause();
    throwIfCancelled(token);
    let file: OpenFile | undefined;
    try {
      const { source } = (file = openFile(path));
      const run: Job['run'] = (task) => session.run(task, token, { onProgress });
      const uri = URI.file(path).toString();
      const { rules, isIgnored, isFaulty, from } = await session.settings.of(uri);
      const isWanted = isNamed || isMeantForMessage(source);
      const faulty = `Files under ${from?.fsPath} are not read until its mistakes are mended.`;
      if (isWanted && isFaulty && !batch.problems.includes(faulty)) batch.problems.push(faulty);
      const result =
        isWanted && !isFaulty ? await work({ path, uri, file, isNamed, rules, isIgnored, run }) : undefined;
      if (result) batch.files.push(result);
      else batch.passedOver++;
    } catch (error) {
      throwIfCancelled(token);
      batch.problems.push(`${path}: ${causeOf(error)}.`);
    } finally {
      file?.close();
    }
    done += sizes[index];
  }
  return batch;
}

/** Beside the source, under a name that is not taken. */
function freePath(path: string, extension: string): string {
  const { dir, name } = parse(path);
  for (let attempt = 1; ; attempt++) {
    const candidate = format({
      dir,
      name: attempt === 1 ? name : `${name}-${attempt}`,
      ext: `.${extension}`,
    });
    if (!lstatSync(candidate, { throwIfNoEntry: false })) return candidate;
  }
}

export function serveOnDisk(session: Session): void {
  session.onRequest('ccsdsNav/checkOnDisk', (params, token) =>
    forEachFile(session, params, token, async ({ uri, file: { source }, rules, isIgnored, run }) => {
      if (isIgnored) return undefined;
      const { findings, accepted } = await run(checkTask(source, { rules, slice: SLICE }));
      const ranges = locate(source, findings);
      const diagnostics = findings.map((finding, at) => toDiagnostic(session, finding, ranges[at]));
      const [errors, warnings] = [countOf(findings, 'error'), countOf(findings, 'warning')];
      return { uri, diagnostics, errors, warnings, accepted };
    }),
  );

  session.onRequest('ccsdsNav/convertOnDisk', (params, token) =>
    forEachFile(
      session,
      params,
      token,
      async ({ path, uri, file: input, isNamed, rules, isIgnored, run }) => {
        const { source } = input;
        if (isIgnored && !isNamed) return undefined;
        if (!isNamed && !params.as && formatOf(source)?.id === params.to) return undefined;
        const output = freePath(path, params.to === 'kvn' ? 'kvn' : formatNamed(params.to).extension('OEM'));
        const file = new FileReplacement(output, { input, name: basename(output), isNew: true });
        try {
          const options = { ...params, rules };
          const outcome = describeOutcome(source, await run(convertTask(source, options, file.write)));
          if (outcome.refusal) return { uri, ...outcome };
          file.commit();
          return { uri, ...outcome, output: URI.file(output).toString() };
        } finally {
          await file.close();
        }
      },
    ),
  );
}
