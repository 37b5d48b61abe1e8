/** Where the official schemas are, and what they say of a document. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { validateXML } from 'xmllint-wasm';
import { sharedPath } from './shared';

function folderOf(master: string, qualified: boolean): string {
  return sharedPath('schemas', `${master.split('-master')[0]}-${qualified ? '' : 'un'}qualified`);
}

export function schemaPath(master: string): string {
  return `${folderOf(master, false)}/${master}`;
}

/** The 1.0 set was published unqualified only. */
export function hasQualifiedForm(master: string): boolean {
  return existsSync(folderOf(master, true));
}

function filesOf(master: string, qualified: boolean) {
  const folder = folderOf(master, qualified);
  return readdirSync(folder).map((fileName) => {
    // This xmllint takes "./a.xsd" and "a.xsd" for two files.
    const contents = readFileSync(`${folder}/${fileName}`, 'utf8').replaceAll('Location="./', 'Location="');
    return { fileName, contents };
  });
}

/** The schema's complaints about each document. */
export async function complaints(
  master: string,
  documents: string[],
  qualified = false,
): Promise<string[][]> {
  const files = filesOf(master, qualified);
  const { rawOutput } = await validateXML({
    xml: documents.map((contents, at) => ({ fileName: `${at}.xml`, contents })),
    schema: files.filter(({ fileName }) => fileName === master),
    preload: files.filter(({ fileName }) => fileName !== master),
    maxMemoryPages: 16384,
  });
  const lines = rawOutput.split('\n');
  return documents.map((_, at) =>
    lines.includes(`${at}.xml validates`)
      ? []
      : lines.filter((line) => line.startsWith(`${at}.xml`)).concat('not valid'),
  );
}
