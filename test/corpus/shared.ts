/** The reference material, which is not part of the project: `CCSDS_SHARED` names its folder. */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = resolve(process.env.CCSDS_SHARED ?? '../shared');
if (!existsSync(join(folder, 'corpus/manifest.tsv'))) {
  throw new Error(`No corpus in ${folder}. Set CCSDS_SHARED to the folder that holds corpus/ and schemas/.`);
}

export function sharedPath(...parts: string[]): string {
  return join(folder, ...parts);
}

function readTsv(name: string): Record<string, string>[] {
  const [names, ...rows] = readFileSync(sharedPath('corpus', name), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(names.map((column, at) => [column, row[at] ?? ''])));
}

/** Columns: file, type, version, encoding, kind, orekit, xsd, peer_reason. */
export const manifest = readTsv('manifest.tsv');

/** Columns: kvn, xml. */
export const twins = readTsv('twins.tsv');

export function corpusBytes(file: string): Buffer {
  return readFileSync(sharedPath('corpus', file));
}

export function corpusText(file: string): string {
  return new TextDecoder().decode(corpusBytes(file));
}
