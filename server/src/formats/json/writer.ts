/** An array with an object for each OMM, and keywords as keys. */
import { isNumber } from '../../values/number';
import { noteGatheredComments, type ElementSet, type SetWriter } from '../element-sets/element-set';
import type { Remarks } from '../notes';
import type { Output } from '../output';
import { isNumeric, JSON_NUMBER, literal } from './number';

export class JsonWriter implements SetWriter {
  private isFirst = true;

  survey(set: ElementSet, remarks: Remarks): void {
    noteGatheredComments(set, remarks);
    for (const value of set.values.values()) {
      if (!isNumeric(value.keyword) || JSON_NUMBER.test(value.text) || !isNumber(value.text)) continue;
      const message = `JSON has no number spelled ${value.text}, so it is quoted to keep its text.`;
      remarks.notices.addOnce('quoted', value, message);
    }
  }

  write({ values }: ElementSet, output: Output): void {
    const members = [...values].map(
      ([name, value]) => `    ${JSON.stringify(name)}: ${literal(value.text, value.keyword)}`,
    );
    output.text(`${this.isFirst ? '[' : ','}\n  {\n${members.join(',\n')}\n  }`);
    this.isFirst = false;
  }

  finish(output: Output): void {
    output.text('\n]\n');
  }
}
