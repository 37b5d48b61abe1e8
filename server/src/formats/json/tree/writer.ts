/** Writes what the XML writer would, as nested objects. An element that may repeat becomes an array. */
import type { DataRecord } from '../../../reading/events';
import { versionName } from '../../../reading/version';
import type { Group, Table } from '../../../standards/table';
import type { Entry, Writer } from '../../encodings/writer';
import type { Output } from '../../output';
import { elementOf } from '../../xml/dialect';
import { leafText } from './literals';
import { isArray, KEYS } from './names';
import { RecordWriter } from './record-writer';

const INDENT = '  ';

/** An object or an array that is open. */
interface Level {
  /** An array's key. */
  array: string | undefined;
  isEmpty: boolean;
  /** What starts each of its lines. */
  margin: string;
}

export class TreeWriter implements Writer {
  private readonly levels: Level[] = [];
  private groups: Group[] = [];
  private readonly records: RecordWriter;

  constructor(private readonly output: Output) {
    this.records = new RecordWriter(output);
  }

  beginCombined(messageId: string | undefined, comments: readonly string[]): void {
    this.push();
    this.member('ndm');
    this.push();
    if (messageId !== undefined) this.attribute('MESSAGE_ID', messageId);
    for (const comment of comments) this.comment(comment);
    this.member(KEYS.messages);
    this.push(KEYS.messages);
  }

  endCombined(): void {
    this.popObject();
    this.popObject();
  }

  beginMessage({ type, draft, root }: Table, version: string): void {
    this.groups = [root];
    if (this.levels.length > 0) this.newLine();
    this.push();
    this.member(type.toLowerCase());
    this.push();
    this.attribute(KEYS.id, versionName(type));
    this.attribute(KEYS.version, version);
    if (draft) this.attribute(KEYS.draft, draft);
  }

  endMessage(): void {
    this.popObject();
    this.popObject();
  }

  open(group: Group): void {
    const parent = this.groups[this.groups.push(group) - 2];
    if (!group.element) return;
    if (isArray(group, parent)) this.element(group.element);
    else this.member(group.element);
    this.push();
  }

  close({ element }: Group): void {
    this.groups.pop();
    if (element) this.popObject();
  }

  comment(text: string): void {
    const { array = KEYS.comment } = this.innermost;
    this.element(array);
    this.output.text(
      array === KEYS.comment ? JSON.stringify(text) : `{ "${KEYS.comment}": ${JSON.stringify(text)} }`,
    );
  }

  entry({ name, keyword, text, unit }: Entry): void {
    if (keyword?.repeats) this.element(elementOf(keyword));
    else this.member(keyword ? elementOf(keyword, name) : name);
    this.output.text(leafText(name, keyword, text, unit));
  }

  record(record: DataRecord): void {
    this.element(record.records.element);
    this.records.write(record);
  }

  private get innermost(): Level {
    return this.levels[this.levels.length - 1];
  }

  private attribute(key: string, text: string): void {
    this.member(key);
    this.output.text(JSON.stringify(text));
  }

  /** Starts a member of the innermost object. */
  private member(key: string): void {
    if (this.innermost.array !== undefined) this.pop();
    this.newLine();
    this.output.text(`${JSON.stringify(key)}: `);
  }

  /** Starts an element of that array of the innermost object. */
  private element(key: string): void {
    if (this.innermost.array !== key) {
      this.member(key);
      this.push(key);
    }
    this.newLine();
  }

  private newLine(): void {
    const level = this.innermost;
    if (!level.isEmpty) this.output.text(',');
    this.output.text(level.margin);
    level.isEmpty = false;
  }

  private push(array?: string): void {
    this.output.text(array === undefined ? '{' : '[');
    this.levels.push({ array, isEmpty: true, margin: `\n${INDENT.repeat(this.levels.length + 1)}` });
  }

  private pop(): void {
    const { array, isEmpty, margin } = this.levels.pop()!;
    const closing = (isEmpty ? '' : margin.slice(0, -INDENT.length)) + (array === undefined ? '}' : ']');
    this.output.text(this.levels.length === 0 ? `${closing}\n` : closing);
  }

  private popObject(): void {
    if (this.innermost.array !== undefined) this.pop();
    this.pop();
  }
}
