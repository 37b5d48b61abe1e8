/** A `ccsds-nav.json`, in memory or on disk. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Configuration } from '../../server/src/config/configuration';
import { libraries } from '../../server/src/config/libraries';

/** Takes the file's text, or its settings without the version. */
export function configurationText(settings: string | object) {
  return typeof settings === 'string' ? settings : JSON.stringify({ version: 1, ...settings }, null, 2);
}

export function configuration(settings: string | object) {
  return Configuration.of({ text: configurationText(settings) }, libraries);
}

/** The rules under a shipped profile's name, or under settings that become the profile "icd". */
export function rulesUnder(profile: string | object, rules = {}) {
  const chosen =
    typeof profile === 'string' ? { use: [profile] } : { use: ['icd'], profiles: { icd: profile } };
  const read = configuration({ ...chosen, rules });
  if (read.mistakes.length > 0) throw new Error(read.mistakes[0].message);
  return read.rulesFor('message');
}

/** By path, a file's content or a configuration's settings. Gives the folder. */
export function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content instanceof Uint8Array ? content : configurationText(content));
  }
  return folder;
}
