import { causeOf } from '../disk/descriptors';
import { openFile } from '../disk/file-source';
import { comparing } from './comparison';

/** Only in Node, where a file need not be open in an editor. */
export const serveComparisonOnDisk = comparing((path) => {
  try {
    return openFile(path);
  } catch (error) {
    return causeOf(error);
  }
});
