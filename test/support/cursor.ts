/** Hover and completion at the `$0` in a text. */
import { OpenDocument } from '../../server/src/document/open-document';
import { completionTask } from '../../server/src/features/completion';
import { hover } from '../../server/src/features/hover';
import { plainText } from '../../server/src/features/markdown';
import { withDefaults } from '../../server/src/features/templates';
import { RuleSet } from '../../server/src/rules/rule-set';
import { complete } from '../../server/src/values/task';
import { rules } from './check';

export const NOW = '2026-03-14T09:30:00';

function atCursor(marked: string, glossary?: Record<string, string>) {
  const at = marked.indexOf('$0');
  if (at < 0) throw new Error('The text has no $0.');
  const ruleSet = glossary ? new RuleSet({}, [], { glossary: new Map(Object.entries(glossary)) }) : rules;
  const document = new OpenDocument(marked.slice(0, at) + marked.slice(at + 2), ruleSet);
  document.work();
  return { document, offset: Buffer.byteLength(marked.slice(0, at)) };
}

/** Puts `passage`, which has the `$0`, in the place of the first `instead`; by default, of the passage itself. */
export function mark(text: string, passage: string, instead: string | RegExp = passage.replace('$0', '')) {
  const marked = text.replace(instead, () => passage);
  if (marked === text) throw new Error(`The text has no ${instead}.`);
  return marked;
}

export function hoverAt(marked: string, glossary?: Record<string, string>) {
  const { document, offset } = atCursor(marked, glossary);
  const found = hover(document, offset);
  const on = found && document.text.slice(found.span.start, found.span.end);
  return found && { on, markdown: found.markdown, text: plainText(found.markdown) };
}

export function suggestionsAt(marked: string, { glossary = undefined, ...options } = {}) {
  const { document, offset } = atCursor(marked, glossary);
  const { text } = document;
  const found = complete(completionTask(document, offset, { now: new Date(`${NOW}.250Z`), ...options }));
  return (found?.suggestions ?? []).map((suggestion) => {
    const around = (snippet) =>
      text.slice(0, found.span.start) + snippet + text.slice(found.span.end, text.size);
    const { snippet } = suggestion;
    const stop = snippet.search(/(?<!\\)\$1/);
    const [head, tail] = stop < 0 ? [snippet, ''] : [snippet.slice(0, stop), snippet.slice(stop)];
    /** The text once the suggestion is accepted with its defaults, with `$0` at its first empty stop or its end. */
    const accept = () => around(`${withDefaults(head)}$0${withDefaults(tail)}`);
    return { ...suggestion, accept };
  });
}

export function labelsAt(marked: string, options = {}) {
  return suggestionsAt(marked, options).map(({ label }) => label);
}

export function accept(marked: string, label: string, options = {}) {
  const suggestions = suggestionsAt(marked, options);
  const chosen = suggestions.find((suggestion) => suggestion.label === label);
  if (!chosen) throw new Error(`${label} is not among ${suggestions.map((each) => each.label).join(', ')}.`);
  return chosen.accept();
}
