/** The JSON schema that editors use says what the parser does. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import schema from '../../../schemas/ccsds-nav.schema.json';
import { Decoder } from '../../../server/src/config/decoder';
import { libraries } from '../../../server/src/config/libraries';
import { fileShape } from '../../../server/src/config/parse';
import { profileShape } from '../../../server/src/config/profile-settings';
import { documentedRules } from '../../../server/src/rules/profile';
import { configuration } from '../../support/configuration';
import { OF_MEANING, OF_SHAPE } from './mistakes';

const validate = new Ajv({ keywords: ['allowComments', 'allowTrailingCommas'], strictTypes: false }).compile(
  schema,
);
const read = (path) => readFileSync(join(__dirname, path), 'utf8');
const inDocs = ['configuration', 'ci'].flatMap((page) =>
  [...read(`../../../docs/${page}.md`).matchAll(/```jsonc?\n(\{\s+"version": 1[^]*?)```/g)].map(
    ([, text]) => text,
  ),
);

test('both know the same settings and rules', () => {
  const keys = (object) => Object.keys(object).sort();
  const { profile, rules } = schema.definitions;
  expect(keys(schema.properties)).toEqual(keys(fileShape(new Decoder(), libraries, [])));
  expect(keys(profile.properties)).toEqual(keys(profileShape(new Decoder(), libraries, ['OEM'])));
  expect(keys(rules.properties)).toEqual(
    documentedRules()
      .map(({ id }) => id)
      .sort(),
  );
});

test('both take the stored file, the example and those in the docs', () => {
  expect(inDocs).not.toEqual([]);
  for (const text of [read('version-1.jsonc'), read('../../../examples/tracss/ccsds-nav.json'), ...inDocs]) {
    validate(parse(text));
    expect(validate.errors).toBeNull();
    expect(configuration(text).mistakes).toEqual([]);
  }
});

test.each(OF_SHAPE)('the schema refuses %j', (marked) => {
  expect(validate(JSON.parse(marked.replace('$0', '')))).toBe(false);
});

test.each(OF_MEANING)('the schema leaves %j to the parser', (marked) => {
  expect(validate(JSON.parse(marked.replace('$0', '')))).toBe(true);
});

test('the docs name every setting', () => {
  const page = read('../../../docs/configuration.md');
  const names = Object.keys({ ...schema.properties, ...schema.definitions.profile.properties });
  expect(names.filter((name) => !page.includes(`| \`${name}\``))).toEqual([]);
});
