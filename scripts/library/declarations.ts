/** The library's declaration files: those of its entry points, and of what these name. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { tableTypes } from './table-types';

const SOURCES = 'server/src';
const GENERATED = 'api/library/table-types';
/** Any other module would make the engine's own types a promise. */
const PUBLIC = /^(api\/index|api\/library\/(error|[\w-]*types)|disk\/library)$/;

function declarationOf(module: string): string {
  const fileName = `${SOURCES}/${module}.ts`;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    reportDiagnostics: true,
  });
  const [first] = diagnostics;
  if (first) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(first.messageText, '\n')}`);
  return outputText;
}

/** By module, as a path from server/src without an extension. */
export function declarations(entry: string, found = new Map<string, string>()): Map<string, string> {
  if (!PUBLIC.test(entry)) throw new Error(`The library's declarations name ${entry}, which is not public.`);
  const text = entry === GENERATED ? tableTypes() : declarationOf(entry);
  found.set(entry, text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    const module = posix.join(posix.dirname(entry), fileName);
    if (!found.has(module)) declarations(module, found);
  }
  return found;
}
