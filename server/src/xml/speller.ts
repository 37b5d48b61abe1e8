/** How edits are written in XML. */
import type { Speller } from '../message/surroundings';
import { escapeAttribute, escapeText } from './references';

const INDENT = '  ';

export const xmlSpeller: Speller = {
  canShareLines: true,

  value: escapeText,

  unit({ start, end, unit }, around) {
    if (unit === undefined)
      return { start: start - /\s*$/.exec(around.text(start - 80, start))![0].length, end, text: '' };
    return { start, end, text: `${start === end ? ' ' : ''}units="${escapeAttribute(unit)}"` };
  },

  lines(items, neighbour, around) {
    const prefix =
      /^<\/?([\w.-]+:)(?!\w{3}[\s>])/.exec(around.text(neighbour.start, neighbour.start + 80))?.[1] ?? '';
    let depth = 0;
    return items.map((item) => {
      if (item.kind === 'open') return `${INDENT.repeat(depth++)}<${prefix}${item.name}>`;
      if (item.kind === 'close')
        return `${INDENT.repeat((depth = Math.max(0, depth - 1)))}</${prefix}${item.name}>`;
      const field = item.kind === 'field' ? item : undefined;
      const name = prefix + (field?.element ?? 'COMMENT');
      const units = field?.unit ? ` units="${escapeAttribute(field.unit)}"` : '';
      return `${INDENT.repeat(depth)}<${name}${units}>${escapeText('text' in item ? item.text : '')}</${name}>`;
    });
  },

  indentAfter: ({ start, end }, around) =>
    /^<[^/][^<]*[^/]>$/.test(around.text(start, Math.min(end, start + 1000))) ? INDENT : '',
};
