/** How edits are written in KVN. */
import type { Speller } from '../../reading/surroundings';

export const kvnSpeller: Speller = {
  canShareLines: false,

  value: (text, { start, end }, around) =>
    start === end && around.text(start - 1, start) === '=' ? ` ${text}` : text,

  unit({ start, end, unit }, around) {
    const blanks = /(?<![ \t])[ \t]*$/.exec(around.text(start - 80, start))![0].length;
    // The blanks before it stay if nothing else separates it from the next value.
    if (unit === undefined)
      return { start: /\S/.test(around.text(end, end + 1)) ? start : start - blanks, end, text: '' };
    return {
      start,
      end,
      text: `${start === end || (blanks === 0 && around.text(start, start + 1) !== '[') ? ' ' : ''}[${unit}]`,
    };
  },

  lines(items, neighbour, around) {
    const aligned = /^(?!COMMENT)\w+ *(?= =)/.exec(around.text(neighbour.start, neighbour.start + 80))?.[0];
    return items.map((item) => {
      if (item.kind === 'comment') return `COMMENT ${item.text}`;
      if (item.kind !== 'field') return item.name;
      return `${item.name.padEnd(aligned?.length ?? 0)} = ${item.text}${item.unit ? ` [${item.unit}]` : ''}`;
    });
  },

  indentAfter: () => '',
};
