/** Adds entries to a list, such as `accept`, in a configuration's text. It only inserts, so comments and layout stay. */
import { findNodeAtLocation, parseTree, stripComments, type Node, type ParseError } from 'jsonc-parser';

export interface Insertion {
  offset: number;
  text: string;
}

export const NEW_CONFIGURATION = '{\n  "version": 1\n}\n';

/** The path pattern for one file, given its path from the configuration's folder. Patterns have no escapes. */
export function patternFor(path: string): string {
  return `/${path.replace(/[*[\]{}\\]/g, '?')}`;
}

function written(entry: object): string {
  const settings = Object.entries(entry).filter(([, value]) => value !== undefined);
  return `{ ${settings.map(([name, value]) => `"${name}": ${JSON.stringify(value)}`).join(', ')} }`;
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset) + 1))![0];
}

/** Puts lines last in an object or a list, below any comment that ends it. */
function appended(text: string, container: Node, lines: string[], step: string): Insertion[] {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const close = container.offset + container.length - 1;
  const last = container.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : container.offset + 1;
  const tail = text.slice(lastEnd, close);
  const hasComma = stripComments(tail).includes(',');
  const indent = indentAt(text, container.offset);
  const end = lastEnd + tail.trimEnd().length;
  const added =
    lines.map((line) => newline + indent + step + line).join('') +
    (hasComma ? ',' : '') +
    (text.slice(end, close).includes('\n') ? '' : newline + indent);
  return [...(last && !hasComma ? [{ offset: lastEnd, text: ',' }] : []), { offset: end, text: added }];
}

/** In the order of the text. Undefined if that is not JSON, or has no place for the list. */
export function listInsertions(
  text: string,
  name: string,
  entries: readonly object[],
): Insertion[] | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || root?.type !== 'object') return undefined;
  const step = indentAt(text, root.children?.at(0)?.offset ?? 0) || '  ';
  const lines = entries.map((entry, at) => written(entry) + (at < entries.length - 1 ? ',' : ''));
  const list = findNodeAtLocation(root, [name]);
  if (list) return list.type === 'array' ? appended(text, list, lines, step) : undefined;
  return appended(text, root, [`"${name}": [`, ...lines.map((line) => step + line), ']'], step);
}
