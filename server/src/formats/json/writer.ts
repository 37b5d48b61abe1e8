/** An array with an object for each OMM, and keywords as keys. */
import { isNumber } from '../../values/number';
import {
  noteGatheredComments,
  type ElementSet,
  type SetWriter,
  type Value,
} from '../element-sets/element-set';
import type { Remarks } from '../notes';
import type { Output } from '../output';
import { JSON_NUMBER } from './reader';

function isNumeric({ keyword }: Value): boolean {
  return keyword?.type === 'number' || keyword?.type === 'integer';
}

function literal(value: Value): string {
  if (value.text === '') return 'null';
  return isNumeric(value) && JSON_NUMBER.test(value.text) ? value.text : JSON.stringify(value.text);
}

export class JsonWriter implements SetWriter {
  private isFirst = true;

  survey(set: ElementSet, remarks: Remarks): void {
    noteGatheredComments(set, remarks);
    for (const value of set.values.values()) {
      if (!isNumeric(value) || JSON_NUMBER.test(value.text) || !isNumber(value.text)) continue;
      const message = `JSON has no number spelled ${value.text}, so it is quoted to keep its text.`;
      remarks.notices.addOnce('quoted', value, message);
    }
  }

  write({ values }: ElementSet, output: Output): void {
    const members = [...values].map(([name, value]) => `    ${JSON.stringify(name)}: ${literal(value)}`);
    output.text(`${this.isFirst ? '[' : ','}\n  {\n${members.join(',\n')}\n  }`);
    this.isFirst = false;
  }

  finish(output: Output): void {
    output.text('\n]\n');
  }
}
