import { formatSignatures } from '../../server/src/formats/recognise';
import { documentedRules } from '../../server/src/rules/profile';
import { allTables } from '../../server/src/standards/catalog';
import { configurationSchema } from './configuration-schema';
import { kvnGrammar, xmlGrammar } from './grammars';
import { keywordsPage } from './keywords-page';
import { messageSchema } from './message-schema';
import { rulesPage } from './rules-page';
import { snippets } from './snippets';

/** Every file that derives from the tables and the rules: its path, and what it should hold. */
export function generatedFiles(): Record<string, string> {
  const tables = allTables();
  const newestFirst = tables.toSorted(
    (a, b) => Number(!!a.draft) - Number(!!b.draft) || Number(b.version) - Number(a.version),
  );
  const families = [...new Set(tables.map(({ type }) => type))].map((type) =>
    newestFirst.filter((table) => table.type === type),
  );
  const newest = families.map(([table]) => table);
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

  return {
    'syntaxes/kvn.tmLanguage.json': json(kvnGrammar(tables)),
    'syntaxes/xml.tmLanguage.json': json(xmlGrammar(tables)),
    'syntaxes/formats.json': json(formatSignatures()),
    'snippets/kvn.json': json(snippets(newest, 'kvn')),
    'snippets/xml.json': json(snippets(newest, 'xml')),
    'schemas/ccsds-nav.schema.json': json(configurationSchema()),
    'schemas/messages.schema.json': json(messageSchema(tables)),
    'docs/rules.md': rulesPage(documentedRules()),
    ...Object.fromEntries(
      families.map(([table, ...others]) => [
        `docs/keywords/${table.type.toLowerCase()}.md`,
        keywordsPage(table, others),
      ]),
    ),
  };
}
