import { describe, expect, test } from 'vitest';
import { nodesOf } from '../../../scripts/generate/nodes';
import { addedBlocks } from '../../../scripts/generate/snippets';
import {
  blockSnippet,
  messageSnippet,
  messageTemplates,
  withDefaults,
} from '../../../server/src/features/templates';
import { Placeholders } from '../../../server/src/features/templates/placeholders';
import { allTables } from '../../../server/src/standards/catalog';
import { findings } from '../../support/check';

const problems = (snippet) =>
  findings(withDefaults(snippet)).map(({ rule, message }) => `${rule}: ${message}`);
const words = (snippet) => withDefaults(snippet).trim().replace(/\s+/g, ' ');

/** What the books demand elsewhere in a message that has the block. */
function prerequisites({ type, root }, { id }) {
  const names = {
    'OPM maneuverParameters': ['MASS'],
    'OCM od': ['pert'],
    'APM rotationRates': ['RATE_FRAME'],
    'APM maneuverParameters': ['inertia', 'quaternionState'],
    'RDM stateVector': ['REF_FRAME'],
    'RDM covarianceMatrix': ['REF_FRAME', 'stateVector'],
  }[`${type} ${id}`];
  return nodesOf(root).filter((node) => names?.includes(node.id ?? node.name));
}

test('every type is offered, newest version first', () => {
  const templates = messageTemplates();
  expect(new Set(templates.map(({ type }) => type)).size).toBe(11);
  expect(
    templates.filter(({ type }) => type === 'OPM').map(({ version, encoding }) => `${version} ${encoding}`),
  ).toEqual(['3.0 kvn', '3.0 xml', '2.0 kvn', '2.0 xml', '1.0 kvn', '1.0 xml']);
});

test('a default survives the snippet syntax', () => {
  const value = 'a$1}\\,|b';
  const stops = new Placeholders();
  expect(withDefaults(`${stops.text(value)} ${stops.value({ values: ['A'] }, value)}`)).toBe(
    `${value} ${value}`,
  );
});

for (const table of allTables().filter(({ draft }) => !draft)) {
  describe.each(['kvn', 'xml'])(`${table.type} ${table.version} in %s`, (encoding) => {
    test('the message is clean', () => {
      expect(problems(messageSnippet(table, encoding))).toEqual([]);
    });

    test.each(addedBlocks(table))('the $id block is clean', (group) => {
      const message = messageSnippet(table, encoding, [group, ...prerequisites(table, group)]);
      expect(words(message)).toContain(words(blockSnippet(table, group, encoding)));
      expect(problems(message)).toEqual([]);
    });
  });
}
