/** Turns edits into replacements of text. */
import type { Edit } from './edits';
import type { Span } from './events';
import type { Replacement, Speller, Surroundings } from './surroundings';

/** With its line, if it has that to itself. */
function removal({ start, end }: Span, around: Surroundings): Replacement {
  const indent = around.indentAt(start);
  const lineBreak = around.breakAfter(end);
  if (indent === undefined || !lineBreak) return { start, end, text: '' };
  return { start: start - indent.length, end: lineBreak.end, text: '' };
}

function insertionAfter(
  neighbour: Span,
  inside: boolean,
  lines: string[],
  speller: Speller,
  around: Surroundings,
): Replacement {
  // The place of a version line that is missing.
  if (neighbour.start === neighbour.end) return insertionBefore(neighbour, lines, around);
  const lineBreak = around.breakAfter(neighbour.end);
  const at = lineBreak?.start ?? neighbour.end;
  const sharesLine = !lineBreak && speller.canShareLines;
  const margin = sharesLine ? '' : around.lineEnd + (around.indentAt(neighbour.start) ?? '');
  const lead = margin + speller.indentAfter(neighbour, inside, around);
  const text = lines.map((line) => (sharesLine ? line.trim() : lead + line)).join('');
  return (inside && speller.filling?.(neighbour.end, text + margin, around)) || { start: at, end: at, text };
}

function insertionBefore({ start }: Span, lines: string[], around: Surroundings): Replacement {
  const indent = around.indentAt(start);
  const tail = indent === undefined ? '' : around.lineEnd + indent;
  return { start, end: start, text: lines.map((line) => line + tail).join('') };
}

function joining({ start, end }: Span, around: Surroundings): Replacement {
  const text = around.text(start, end);
  const lastLine = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  return { start, end, text: ` ${text.slice(lastLine).trimStart()}${text.slice(0, lastLine).trimEnd()}` };
}

function spell(edit: Edit, speller: Speller, around: Surroundings): Replacement[] {
  const { start, end } = edit;
  switch (edit.op) {
    case 'text':
      return [{ start, end, text: edit.text.replace(/\r?\n/g, around.lineEnd) }];
    case 'value':
      return [{ start, end, text: speller.value(edit.text, edit, around) }];
    case 'unit':
      return [speller.unit(edit, around)];
    case 'remove':
      return [removal(edit, around)];
    case 'join':
      return [joining(edit, around)];
    case 'move':
      return [
        removal(edit, around),
        insertionAfter(edit.after, edit.inside, [around.text(start, end)], speller, around),
      ];
    case 'insert': {
      const lines = speller.lines(edit.items, edit, around);
      return [
        edit.before
          ? insertionBefore(edit, lines, around)
          : insertionAfter(edit, edit.inside, lines, speller, around),
      ];
    }
  }
}

/** In order, and with any that overlap made into one: an insertion inside a removal goes in its place. */
export function spellAll(edits: readonly Edit[], speller: Speller, around: Surroundings): Replacement[] {
  const merged: Replacement[] = [];
  for (const next of edits
    .flatMap((edit) => spell(edit, speller, around))
    .sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = merged.at(-1);
    if (!last || next.start >= last.end) merged.push(next);
    // The two names of an element that has no end tag are one.
    else if (next.start !== last.start || next.end !== last.end || next.text !== last.text) {
      const isLine = next.text.startsWith(around.lineEnd) && last.text === '';
      last.text += isLine ? next.text.slice(around.lineEnd.length) + around.lineEnd : next.text;
      last.end = Math.max(last.end, next.end);
    }
  }
  return merged;
}
