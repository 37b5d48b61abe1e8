/** Puts one mistake into a clean message, and judges what is reported. */
import { readSource } from '../../server/src/formats/encodings/read';
import { findings, fixed, rules, sourceOf } from './check';

export const KINDS = ['swap', 'repeat', 'delete', 'misspell', 'unit', 'date', 'number', 'short line'];

export function seeded(seed: number) {
  const next = () => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return seed / 2 ** 32;
  };
  return {
    below: (count) => Math.floor(next() * count),
    pick: (choices) => choices[Math.floor(next() * choices.length)],
  };
}

/** The keywords and records of an ASCII message that each have their lines to themselves. */
export function survey(text: string) {
  const [fields, records, names] = [[], [], new Set()];
  const isAlone = ({ start, end }) =>
    text.slice(text.lastIndexOf('\n', start) + 1, start).trim() === '' &&
    /^[ \r]*(\n|$)/.test(text.slice(end, end + 80));
  const listener = {
    openBlock: ({ group }) => group.children.forEach((child) => names.add(child.name)),
    field(field, block) {
      if (!field.bare && field.keyword && field.text !== '' && isAlone(field))
        fields.push({ ...field, block });
    },
    record(record) {
      const spans = Array.from({ length: record.count }, (_, column) => record.span(column));
      const { start, end, layout } = record;
      if (isAlone(record))
        records.push({
          start,
          end,
          spans,
          layout,
          isRelative: record.time.relative,
          form: record.records.form,
          order: record.records.order,
        });
    },
  };
  const { encoding } = readSource(sourceOf(text), { rules, listener });
  return { text, encoding, fields, records, names };
}

function splice(text, { start, end }, replacement) {
  return text.slice(0, start) + replacement + text.slice(end);
}

function lineAt(text, offset) {
  return text.slice(0, offset).split('\n').length;
}

/** The mistake lies from `start` to `end` of the new text. */
function mutant(text, start, end = start) {
  return { text, lines: [lineAt(text, start), lineAt(text, end)] };
}

function neighbours(items, text) {
  return items
    .slice(1)
    .map((item, at) => [items[at], item])
    .filter(([a, b]) => a.end < b.start && text.slice(a.end, b.start).trim() === '');
}

/** The places of values of those types, among keywords and in records. */
function valuesOf({ fields, records }, ...types) {
  return [
    ...fields.filter(({ keyword }) => types.includes(keyword.type)).map(({ valueSpan }) => valueSpan),
    ...records
      .slice(0, 20)
      .flatMap(({ spans, layout }) =>
        spans.filter((_, column) => types.includes(layout.columns[column]?.type)),
      ),
  ];
}

const MUTATORS = {
  swap({ text, fields, records }, { pick }) {
    const pair = pick([
      ...neighbours(fields, text).filter(
        ([a, b]) =>
          a.keyword !== b.keyword && !(a.keyword.anyOrder && a.keyword.anyOrder === b.keyword.anyOrder),
      ),
      ...neighbours(records.slice(0, 20), text).filter(
        ([a, b]) => a.layout === b.layout && a.order === 'increasing' && a.isRelative === b.isRelative,
      ),
    ]);
    if (!pair) return undefined;
    const [a, b] = pair;
    const swapped = text.slice(b.start, b.end) + text.slice(a.end, b.start) + text.slice(a.start, a.end);
    return mutant(splice(text, { start: a.start, end: b.end }, swapped), a.start, b.end);
  },
  repeat({ text, fields, records }, { pick }) {
    const item = pick([
      ...fields.filter(({ keyword }) => !keyword.repeats || keyword.prefix),
      ...records.slice(0, 20).filter(({ order }) => order === 'increasing'),
    ]);
    const line = text.slice(item.start, item.end);
    return mutant(splice(text, item, `${line}\n${line}`), item.start, item.end + line.length);
  },
  delete({ text, fields }, { pick }) {
    // A keyword that is alone in an optional block takes the block with it, which is no mistake.
    const field = pick(
      fields.filter(
        ({ keyword, block }) =>
          keyword.required &&
          !keyword.repeats &&
          ((block.group.min > 0 && block.group.max === 1) || block.fields.length > 1),
      ),
    );
    const before = text.slice(0, field.start).trimEnd().length - 1;
    return mutant(splice(text, field, ''), before, field.start);
  },
  misspell({ text, fields, names }, { pick, below }) {
    const { written, nameSpan, endNameSpan } = pick(
      fields.filter(({ keyword, written }) => written.length > 3 && !keyword.prefix),
    );
    const at = 1 + below(written.length - 2);
    const [head, here, next, tail] = [
      written.slice(0, at),
      written[at],
      written[at + 1],
      written.slice(at + 2),
    ];
    const wrong = head + pick([next, here + here + next, next + here, `Q${next}`]) + tail;
    if (wrong === written || names.has(wrong)) return undefined;
    return mutant(
      splice(endNameSpan ? splice(text, endNameSpan, wrong) : text, nameSpan, wrong),
      nameSpan.start,
    );
  },
  unit({ text, fields, encoding }, { pick }) {
    const field = pick(fields.filter(({ unitSpan }) => unitSpan));
    const unit = field?.unit === 'kg' ? 'km' : 'kg';
    return (
      field &&
      mutant(splice(text, field.unitSpan, encoding === 'kvn' ? `[${unit}]` : `units="${unit}"`), field.start)
    );
  },
  date(file, { pick }) {
    const span = pick(
      valuesOf(file, 'time', 'timeOrOffset').filter(({ start, end }) =>
        file.text.slice(start, end).includes('T'),
      ),
    );
    if (!span) return undefined;
    const time = file.text.slice(span.start, span.end);
    const wrong = pick([
      time.replace('T', ' '),
      time.replace(/T\d\d/, 'T25'),
      time.replace(/-.*T/, '-02-32T'),
      time.replace(/:\d\d:/, ':61:'),
    ]);
    return mutant(splice(file.text, span, wrong), span.start);
  },
  number(file, { pick }) {
    const span = pick(valuesOf(file, 'number'));
    if (!span) return undefined;
    const number = file.text.slice(span.start, span.end);
    const wrong = pick([
      `${number}..`,
      'NaN',
      number.replace(/\d/, 'O'),
      /e/i.test(number) ? number.replace(/e/i, 'D') : `${number}D0`,
    ]);
    return mutant(splice(file.text, span, wrong), span.start);
  },
  'short line'({ text, records, encoding }, { pick }) {
    const record = pick(records.slice(0, 20).filter(({ layout }) => !layout.rest));
    if (!record) return undefined;
    const last = record.spans.reduce((a, b) => (b.start > a.start ? b : a));
    const isElement = encoding === 'xml' && record.form !== 'line';
    const cut = isElement
      ? { start: text.lastIndexOf('<', last.start), end: text.indexOf('>', last.end) + 1 }
      : last;
    return mutant(splice(text, cut, ''), record.start, cut.start);
  },
};

/** The mistakes that are rightly not one error on their line. */
const EXCEPTIONS = [
  {
    reason:
      'A comment above the version line is read as the header’s, and a missing first keyword is shown there.',
    applies: (kind, errors, { text }) =>
      kind === 'delete' &&
      text.startsWith('COMMENT') &&
      errors.length === 1 &&
      errors[0].message.endsWith('header, after COMMENT.'),
  },
  {
    reason: 'Without TRAJ_TYPE or COV_TYPE the default holds, and an OCM’s lines and units do not suit it.',
    applies: (kind, [first], { encoding }) =>
      kind === 'delete' && encoding === 'xml' && /^(?:TRAJ|COV)_TYPE is missing/.test(first?.message),
  },
  {
    reason:
      'In the KVN of APM 1.0, any axis may come first, so a gap among the three shows only after the last.',
    applies: (kind, errors, { encoding }) =>
      kind === 'delete' &&
      encoding === 'kvn' &&
      errors.length === 1 &&
      /^[XYZ]_(?:ANGLE|RATE) is missing/.test(errors[0].message),
  },
];

function errorsOf(text) {
  return findings(text).filter(({ severity }) => severity === 'error');
}

/** Tries each kind of mistake `rounds` times in each text. */
export function mutationScore(files: { name: string; text: string }[], rounds: number) {
  const random = seeded(20260314);
  const score = {
    total: 0,
    fixable: 0,
    kinds: new Set(),
    missed: [],
    unmended: [],
    imperfect: [],
    excepted: [],
  };
  for (const { name, text } of files) {
    const file = survey(text);
    if (file.fields.length === 0) continue;
    for (const kind of Array.from({ length: rounds }, () => KINDS).flat()) {
      const mutated = MUTATORS[kind](file, random);
      if (!mutated) continue;
      const errors = errorsOf(mutated.text);
      const [first, last] = mutated.lines;
      const isOnLine = errors.some(({ line }) => line >= first && line <= last);
      const label = `${name}:${first} ${kind}: ${errors.map(({ line, message }) => `${line} ${message}`).join(' | ')}`;
      score.total++;
      score.kinds.add(`${kind} in ${file.encoding}`);
      const exception = EXCEPTIONS.find(({ applies }) => applies(kind, errors, file));
      if (errors.length === 0) score.missed.push(label);
      else if (!isOnLine || errors.length > 1) {
        if (exception) score.excepted.push(exception.reason);
        else score.imperfect.push(label);
      }
      if (errors.length === 0 || !errors.every(({ fixes }) => fixes.some(({ safe }) => safe))) continue;
      score.fixable++;
      if (errorsOf(fixed(mutated.text)).length > 0) score.unmended.push(label);
    }
  }
  return score;
}
