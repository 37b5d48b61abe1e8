import { describe, expect, it } from 'vitest';
import { nodesOf } from '../../../scripts/generate/nodes';
import { keywordCard } from '../../../server/src/features/cards/tables';
import { explain } from '../../../server/src/features/explain';
import { allTables } from '../../../server/src/standards/catalog';
import { findings } from '../../support/check';
import { fullMessages, titleOf } from '../../support/full-messages';
import { survey } from '../../support/mutations';

describe.each(allTables().map((table) => [titleOf(table), table]))('%s', (_, table) => {
  it('calls no keyword optional that a rule then asks for', () => {
    const missed = new Set();
    for (const { text } of fullMessages(table)) {
      const before = findings(text).map(({ message }) => message);
      for (const { keyword, name, block, start, end } of survey(text).fields) {
        const { body } = keywordCard(keyword, block.group, table, name);
        if (!body.includes('- Optional') || body.includes('- Give')) continue;
        for (const { message } of findings(text.slice(0, start) + text.slice(end))) {
          if (!before.includes(message) && message.includes(name)) missed.add(`${name}: ${message}`);
        }
      }
    }
    expect([...missed]).toEqual([]);
  });

  it('never says a thing twice in a row', () => {
    const groups = nodesOf(table.root).filter((node) => node.kind === 'group');
    const bodies = groups.flatMap((group) =>
      group.children.flatMap((row) =>
        row.kind === 'keyword' ? keywordCard(row, group, table, row.name).body : [],
      ),
    );
    expect(bodies.filter((body) => /\b(\w+ \w+)(?:,| or) \1\b/.test(body))).toEqual([]);
  });
});

it.each([
  ['MASS', 'OPM', 'Mandatory when a manoeuvre is given'],
  ['RECEIVE_BAND', 'TDM', 'Mandatory when MODE is SINGLE_DIFF and'],
  ['ANGLE_TYPE', 'TDM', 'Needed when the segment has angles'],
  ['PERT_START', 'OCM', 'Mandatory when an orbit determination block is given'],
  ['RANGE_UNITS', 'TDM', 'Allowed: km, s, RU'],
  ['REF_FRAME_A', 'APM', 'a registered celestial body, orbit-relative or spacecraft frame'],
  ['MEAN_MOTION_DDOT', 'OMM', 'is SGP or PPT3\n- Allowed only when MEAN_ELEMENT_THEORY is not SGP4-XP'],
] as const)('says of %s in the %s: %s', (name, type, words) => {
  expect(explain(name, type)).toContain(words);
});
