/** Whole messages, written and rewritten by completion alone. */
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { allTables } from '../../../server/src/standards/catalog';
import { converted, example, findings } from '../../support/check';
import { accept, labelsAt, suggestionsAt } from '../../support/cursor';

const unmarked = (marked) => marked.replace('$0', '');
const problems = (text) => findings(text).map(({ rule, message }) => `${rule}: ${message}`);

/** Blocks whose values must agree with one another come whole; all else is written keyword by keyword. */
function choose(suggestions, { type }, text) {
  const blocks = suggestions.filter(({ kind }) => kind === 'block');
  const named = (pattern) => blocks.find(({ label }) => pattern.test(label));
  const whole = {
    OEM: text.includes('-3959') ? undefined : named(/^ephemeris data/),
    APM: /QC/.test(text) ? undefined : named(/^quaternion block/),
    OCM: /TRAJ_TYPE/.test(text) ? undefined : named(/^trajectory/),
    ACM: /ATT_TYPE/.test(text) ? undefined : named(/^attitude state/),
  }[type];
  const dueData = blocks.find(({ label, isDue }) => isDue && /data/.test(label) && !/metadata/.test(label));
  const due = suggestions.find(({ isDue }) => isDue);
  if (whole) return whole;
  return dueData && ['AEM', 'TDM', 'NHM'].includes(type) ? dueData : due;
}

function nextLine(marked) {
  return marked.replace(/\$0(.*)/, (_, rest) => `${rest}\n$0`);
}

function write(table, encoding) {
  const { type, version, root } = table;
  let marked =
    encoding === 'kvn'
      ? accept('$0', `CCSDS_${type}_VERS = ${version}`)
      : accept(`<${root.element}$0`, `${root.element} ${version}`, { isXmlFile: true });
  for (let step = 0; step < 300; step++) {
    const chosen = choose(suggestionsAt(marked), table, marked);
    if (!chosen) {
      // Nothing more is due here, so the cursor goes down a line.
      if (!/\$0\s*\S/.test(marked)) return unmarked(marked);
      marked = marked.replace(/\s*\$0\s*(.*)/, (_, line) => `\n${line}\n$0`);
    } else if (chosen.kind === 'keyword') {
      const values = suggestionsAt(chosen.accept());
      marked = nextLine((values.find(({ detail }) => detail === 'example') ?? values[0]).accept());
    } else marked = chosen.leadsOn ? chosen.accept() : nextLine(chosen.accept());
  }
  throw new Error(`The message never ends:\n${marked}`);
}

describe.each(allTables().filter(({ draft }) => !draft))('$type $version', (table) => {
  test.each(['kvn', 'xml'])('is written in %s from an empty file', (encoding) => {
    const text = write(table, encoding);
    expect(text).toContain('ORIGINATOR');
    expect(problems(text), text).toEqual([]);
  });
});

test('each type comes whole, too', () => {
  for (const [start, options] of [
    ['$0', {}],
    ['<opm$0', { isXmlFile: true }],
  ] as const) {
    const messages = suggestionsAt(start, options).filter(({ kind }) => kind === 'block');
    expect(messages).toHaveLength(11);
    for (const message of messages) expect(problems(unmarked(message.accept()))).toEqual([]);
  }
});

const examples = readdirSync('examples').filter(
  (name) => /\.[a-z]{2}m$/.test(name) && !/mistakes|draft/.test(name),
);

const OUT_OF_PLACE =
  /keyword-order|repeated-(?:keyword|block)|unknown-keyword|not-allowed|conflicting|misplaced|unbalanced|malformed|-unit$/;

/** The first line of a block is a stray until more of it follows, so completion may go on for a few lines. */
function misplacedAfter(suggestion, linesLeft = 8) {
  const typeNumbers = (line) => (/^row /.test(suggestion.label) ? line.replace(/C\w+/g, '1.0') : line);
  const marked = suggestion.accept().replace(/^.*\$0/m, typeNumbers);
  const found = findings(unmarked(marked)).filter(({ rule }) => OUT_OF_PLACE.test(rule));
  if (found.length === 0) return [];
  const [next] = suggestionsAt(
    suggestion.kind === 'marker' && suggestion.leadsOn ? marked : nextLine(marked),
  );
  const isMended = next && linesLeft > 0 && misplacedAfter(next, linesLeft - 1).length === 0;
  return isMended ? [] : found.map(({ message }) => message);
}

describe.each(examples)('%s', (name) => {
  test.each(['kvn', 'xml'])('has each of its lines offered where it is taken out, in %s', (encoding) => {
    const lines = (encoding === 'xml' ? converted(example(name), 'xml') : example(name)).split('\n');
    const pattern = encoding === 'xml' ? /^\s*<([A-Z]\w*)[^>]*>.*<\/\1>$/ : /^([A-Z][\w.]*)(?: *=| |$)/;
    const seen = new Set();
    const missed = lines.flatMap((line, at) => {
      const keyword = pattern.exec(line)?.[1].replace(/^USER_DEFINED.*/, 'USER_DEFINED_');
      if (!keyword || (seen.has(keyword) && keyword !== 'COMMENT')) return [];
      seen.add(keyword);
      const labels = labelsAt(lines.with(at, '$0').join('\n'));
      return labels.some((label) => label.split(' ')[0] === keyword)
        ? []
        : [`${at + 1}: ${keyword}, not ${labels}`];
    });
    expect(seen.size).toBeGreaterThan(8);
    expect(missed).toEqual([]);
  });

  test.each(['kvn', 'xml'])('is offered nothing that is out of place, in %s', (encoding) => {
    const lines = (encoding === 'xml' ? converted(example(name), 'xml') : example(name)).split('\n');
    const wrong = lines
      .slice(0, 130)
      .flatMap((_, at) =>
        suggestionsAt(lines.toSpliced(at, 0, '$0').join('\n')).flatMap((each) =>
          misplacedAfter(each).map((message) => `${at + 1}: ${each.label}: ${message}`),
        ),
      );
    expect(wrong).toEqual([]);
  });
});
