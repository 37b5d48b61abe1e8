/** Every sound message of the corpus, in every other version of its type. */
import { describe, expect, it } from 'vitest';
import { messageType, nearestTable, versionsOf } from '../../server/src/standards/catalog';
import { conversion, findings } from '../support/check';
import { complaints } from './official-schemas';
import { corpusBytes, manifest } from './shared';

const MAX_BYTES = 30_000;

/** What the other version, or its schema, may demand of a message that is sound in its own. */
const UNMET =
  /spin data go from|needs a quaternion|needs the inertia|none of these kinds|missing from|schema demands|at least -180|before the previous segment's STOP_TIME/;

const errorsIn = (text) => findings(text).filter(({ severity }) => severity === 'error');

describe.each(['OPM', 'OMM', 'OEM', 'TDM', 'APM', 'AEM', 'CDM'].map(messageType))('%s', (type) => {
  const sound = manifest
    .filter((row) => row.type === type && corpusBytes(row.file).length < MAX_BYTES)
    .filter(({ file }) => errorsIn(corpusBytes(file)).length === 0);

  it.each(versionsOf(type))('as version %s is free of errors, and valid by its schema', async (toVersion) => {
    const faults = [];
    const documents = new Map<string, string>();
    for (const { file } of sound.filter(({ version }) => version !== toVersion)) {
      for (const to of ['kvn', 'xml']) {
        const { text, refusal, notices } = conversion(corpusBytes(file), to, { toVersion, force: true });
        const obstacles =
          refusal?.reasons ?? notices.filter(({ message }) => message.includes('all the same'));
        if (obstacles.length > 0)
          faults.push(
            ...obstacles
              .filter(({ message }) => !UNMET.test(message))
              .map(({ message }) => `${file}: ${message}`),
          );
        else {
          faults.push(...errorsIn(text).map(({ message }) => `${file} in ${to}: ${message}`));
          if (to === 'xml') documents.set(file, text);
        }
      }
    }
    const { schema } = nearestTable(type, toVersion);
    const said = schema && documents.size > 0 ? await complaints(schema, [...documents.values()]) : [];
    said.forEach((lines, at) => lines.length > 0 && faults.push(`${[...documents.keys()][at]}: ${lines[0]}`));
    expect(faults).toEqual([]);
    console.log(type, toVersion, documents.size);
  });
});
