/** How edits are written in XML. */
import type { Speller, Surroundings } from '../../reading/surroundings';
import { escapeAttribute, escapeText } from './references';
import { INDENT } from './syntax';
import { isRootName } from './vocabulary';

/** That of the tag at `offset`. A root's says nothing of the elements inside it. */
function prefixAt(offset: number, around: Surroundings): string {
  const [, prefix = '', name = ''] = /^<\/?([\w.-]+:)([\w.-]+)/.exec(around.text(offset, offset + 80)) ?? [];
  return isRootName(name) ? '' : prefix;
}

export const xmlSpeller: Speller = {
  canShareLines: true,

  value: escapeText,

  unit({ start, end, unit }, around) {
    if (unit === undefined)
      return { start: start - /(?<!\s)\s*$/.exec(around.text(start - 80, start))![0].length, end, text: '' };
    return { start, end, text: `${start === end ? ' ' : ''}units="${escapeAttribute(unit)}"` };
  },

  lines(items, neighbour, around) {
    const prefix = prefixAt(neighbour.start, around);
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

  indentAfter: ({ start, end }, inside, around) =>
    inside || /^<[^/][^<]*[^/]>$/.test(around.text(start, Math.min(end, start + 1000))) ? INDENT : '',

  filling(offset, content, around) {
    const tag = /<([^\s<>/]+)(?:\s[^<>]*)?\/>$/.exec(around.text(offset - 1000, offset));
    return tag ? { start: offset - '/>'.length, end: offset, text: `>${content}</${tag[1]}>` } : undefined;
  },
};
