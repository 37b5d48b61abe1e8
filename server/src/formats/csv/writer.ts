/** A row for each OMM, and a column for each keyword that any of them has. */
import {
  COMMENT_KEY,
  noteGatheredComments,
  VERSION_KEY,
  type ElementSet,
  type SetWriter,
} from '../element-sets/element-set';
import { ommKeywords } from '../element-sets/keywords';
import { MAX_COLUMNS } from '../limits';
import type { Remarks } from '../notes';
import type { Output } from '../output';
import { noteGuard, row } from './cells';
import { TOO_WIDE } from './columns';

export class CsvWriter implements SetWriter {
  private readonly seen = new Set<string>();
  private columns: string[] | undefined;

  survey(set: ElementSet, remarks: Remarks): void {
    noteGatheredComments(set, remarks);
    for (const [name, value] of set.values) {
      noteGuard(value.text, value, remarks);
      if (this.seen.size < MAX_COLUMNS) this.seen.add(name);
      else if (!this.seen.has(name)) remarks.losses.addOnce('width', value, TOO_WIDE);
    }
  }

  write({ values }: ElementSet, output: Output): void {
    if (!this.columns) {
      const standard = [VERSION_KEY, COMMENT_KEY, ...ommKeywords().keys()].filter((name) =>
        this.seen.has(name),
      );
      this.columns = [...new Set([...standard, ...this.seen])];
      output.text(row(this.columns));
    }
    output.text(row(this.columns.map((name) => values.get(name)?.text ?? '')));
  }
}
