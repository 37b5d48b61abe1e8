/** The CDMs in files and folders. No configuration applies: a file that `check` ignores still holds a risk. */
import { gatherTask, within, type Gathered, type Skipped } from '../api/events';
import { isMeantForMessage, type Task } from '../api/sources';
import { capitalised } from '../api/text';
import { causeOf } from './descriptors';
import { openFile, type OpenFile } from './file-source';
import { filesAt, type Found } from './walk';

/** Such a file is not passed over in silence, whatever has become of its content. */
const CDM_NAME = /\.cdm(?:\.\w+)?$/i;

export function filesUnder(paths: readonly string[]): { files: Found[]; skipped: Skipped[] } {
  const skipped: Skipped[] = [];
  const files = paths.flatMap((path) => [...filesAt(path, (reason) => skipped.push({ path, reason }))]);
  return { files, skipped };
}

/** It never throws for what is wrong with the file. Its progress stays at `done`, a count of files. */
export function* gatherFile(
  { path, isNamed }: Found,
  done = 0,
  open: (path: string) => OpenFile = openFile,
): Task<Gathered> {
  let file: OpenFile | undefined;
  try {
    const { source } = (file = open(path));
    const isExpected = isNamed || CDM_NAME.test(path) || isMeantForMessage(source);
    return isExpected
      ? yield* within(gatherTask(source, path), source.size, done, done)
      : { messages: [], skipped: [] };
  } catch (error) {
    return { messages: [], skipped: [{ path, reason: `${capitalised(causeOf(error))}.` }] };
  } finally {
    file?.close();
  }
}
