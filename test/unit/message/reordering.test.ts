import { describe, expect, test } from 'vitest';
import { readSource } from '../../../server/src/formats/encodings/read';
import { allTables } from '../../../server/src/standards/catalog';
import { conversion, converted, example, findings, fixed, rules, sourceOf } from '../../support/check';
import { fullMessages, titleOf } from '../../support/full-messages';
import { seeded } from '../../support/mutations';

/** The keywords of each block. In KVN, all that a pair of markers holds, or a CDM's object, is a block too. */
function blocksOf(text: string) {
  const blocks = new Map();
  const add = (key, field) => blocks.set(key, [...(blocks.get(key) ?? []), field]);
  const listener = {
    field(field, block) {
      if (field.bare) return;
      add(block, field);
      let marked = block;
      while (marked.parent && !marked.open && marked.group.max === 1) marked = marked.parent;
      if (marked.parent && text.startsWith('CCSDS')) add(marked.first, field);
    },
  };
  readSource(sourceOf(text), { rules, listener });
  const distinct = new Map(
    [...blocks.values()].map((fields) => [`${fields[0].start}+${fields.length}`, fields]),
  );
  // Across two covariances, a keyword that both have could be either's.
  const isUnambiguous = (fields) => fields.filter(({ name }) => name === 'CDRG_DRG').length < 2;
  return [...distinct.values()].filter((fields) => fields.length > 1 && isUnambiguous(fields));
}

function reordered(text: string, fields, order) {
  return fields.reduceRight(
    (result, { start, end }, at) =>
      result.slice(0, start) + text.slice(order[at].start, order[at].end) + result.slice(end),
    text,
  );
}

/** Among these the order is free, or carries a meaning: the axes of a rotation, or a list. */
function isOrderOwn({ keyword }) {
  return keyword.anyOrder || keyword.repeats || keyword.names || keyword.whenValue;
}

function ordersOf(fields, { below }) {
  const shuffled = () => {
    const rest = [...fields];
    return fields.map(() => rest.splice(below(rest.length), 1)[0]);
  };
  const orders = [
    fields.toReversed(),
    [...fields.slice(1), fields[0]],
    [fields.at(-1), ...fields.slice(0, -1)],
    ...Array.from({ length: Number(process.env.CCSDS_ROUNDS ?? 2) }, shuffled),
  ];
  return orders.map((order) => {
    const own = fields.filter(isOrderOwn);
    return order.map((field) => (isOrderOwn(field) ? own.shift() : field));
  });
}

const linesOf = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
const said = (text: string) => findings(text).map(({ rule, message }) => `${rule}: ${message}`);

function faultsOfReordering(text: string, random) {
  const usual = said(text);
  return blocksOf(text).flatMap((fields) =>
    ordersOf(fields, random).flatMap((order) => {
      const changed = reordered(text, fields, order);
      if (changed === text) return [];
      const found = said(changed).filter((each) => !usual.includes(each));
      const others = found.filter((each) => !each.startsWith('keyword-order'));
      const isRestored = linesOf(fixed(changed)).join() === linesOf(fixed(text)).join();
      const fault =
        found.length === 0 ? 'no finding' : (others[0] ?? (isRestored ? undefined : 'not restored'));
      return fault ? [`${fault} In: ${order.map(({ name }) => name).join(' ')}`] : [];
    }),
  );
}

describe('any order of the keywords of a block gives only order findings, and is restored', () => {
  // Comments open inner blocks, and to shuffle the keywords around them would misplace them.
  const bare = (kvn: string) => (/^CCSDS_(?:CDM|NHM)/.test(kvn) ? kvn.replace(/^COMMENT.*\n/gm, '') : kvn);
  const inBoth = (kvn: string) => [bare(kvn), conversion(bare(kvn), 'xml').text].filter(Boolean);

  // A draft is told from the published form by its order.
  const published = allTables().filter(({ draft }) => !draft);
  test.each(published.map((table) => [titleOf(table), table]))('%s', (_title, table) => {
    const random = seeded(503);
    const texts = fullMessages(table)
      .slice(0, 1)
      .flatMap(({ text }) => inBoth(text));
    expect(texts.flatMap((text) => faultsOfReordering(text, random))).toEqual([]);
  });

  test.each(['orbit.opm', 'ephemeris.oem', 'tracking.tdm', 'attitude.aem', 'conjunction.cdm'])(
    'where blocks repeat, in %s',
    (file) =>
      expect(inBoth(example(file)).flatMap((text) => faultsOfReordering(text, seeded(502)))).toEqual([]),
  );
});

const header = 'CCSDS_OEM_VERS = 3.0\nCREATION_DATE = 2026-03-14T07:00:00\nORIGINATOR = EXAMPLE-FDS\n';
const timeAt = (second: number) => new Date(Date.UTC(2026, 2, 14, 8, 0, second)).toISOString().slice(0, 19);

/** A straight line far from the Sun, where gravity is too weak to tell. */
function segment(first: number, count: number, extra = '') {
  const lines = Array.from(
    { length: count },
    (_, at) => `${timeAt(first + at)} 9000000000.0 ${first + at}.0 0.0 0.0 1.0 0.0\n`,
  );
  return (
    'META_START\nOBJECT_NAME = KITE\nOBJECT_ID = 2025-902A\nCENTER_NAME = SUN\nREF_FRAME = ICRF\nTIME_SYSTEM = UTC\n' +
    `START_TIME = ${timeAt(first)}\nSTOP_TIME = ${timeAt(first + count - 1)}\n${extra}META_STOP\n${lines.join('')}`
  );
}

/** Moves the lines that match to just before the last line that has `place`. */
function moved(text: string, lines: RegExp, place: string) {
  const rest = text.replace(lines, '');
  const at = rest.lastIndexOf('\n', rest.lastIndexOf(place)) + 1;
  return rest.slice(0, at) + lines.exec(text)[0] + rest.slice(at);
}

describe('a keyword that has left its block', () => {
  test.each([40, 250, 1500])('is one finding with a fix, below %i records', (count) => {
    const kvn = header + segment(0, count + 100);
    const xml = converted(kvn, 'xml');
    const fromXml = xml
      .replace(/ *<OBJECT_ID>.*\n/, '')
      .replace(
        new RegExp(` *<stateVector>\\s*<EPOCH>${timeAt(count)}`),
        `${/ *<OBJECT_ID>.*\n/.exec(xml)[0]}$&`,
      );
    for (const [text, original] of [
      [moved(kvn, /OBJECT_ID.*\n/, timeAt(count)), kvn],
      [fromXml, xml],
    ]) {
      expect(said(text)).toEqual(['keyword-order: OBJECT_ID must come right after OBJECT_NAME.']);
      expect(fixed(text)).toBe(original);
    }
  });

  test('opens no segment, however many others are with it', () => {
    const original = header + segment(0, 10);
    const text = moved(original, /CENTER_NAME[^]*STOP_TIME.*\n/, timeAt(5));
    expect(said(text)).toEqual([
      'keyword-order: CENTER_NAME and the 4 lines after it must come right after OBJECT_ID.',
    ]);
    expect(fixed(text)).toBe(original);
  });

  test('is not moved unasked if it stands between two blocks that could each take it', () => {
    const text = `${header}${segment(0, 10)}REF_FRAME_EPOCH = ${timeAt(0)}\n${segment(9, 10)}`;
    expect(findings(text)).toMatchObject([{ rule: 'keyword-order', fixes: [{ safe: false }] }]);
    expect(fixed(text)).toBe(text);
  });

  test('a segment that lacks both its markers is still a segment', () => {
    const text = header + segment(0, 10) + segment(9, 10).replace(/META_\w+\n/g, '');
    expect(fixed(text)).toBe(header + segment(0, 10) + segment(9, 10));
  });
});
