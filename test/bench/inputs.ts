/** The benchmark's files. They are made on first use, in a folder that is removed afterwards. */
import { closeSync, existsSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { converted, example } from '../support/check';
import { inFullPrecision, oemKvn, oemXml, ommCatalogue, tdmKvn, trajectoryOcm } from '../support/generated';

function writePieces(path, pieces) {
  const file = openSync(path, 'w');
  let page = '';
  for (const piece of pieces) {
    page += piece;
    if (page.length < 1 << 20) continue;
    writeSync(file, page);
    page = '';
  }
  writeSync(file, page);
  closeSync(file);
}

function writeConjunctions(folder) {
  const text = converted(example('conjunction.cdm'), 'xml');
  mkdirSync(folder);
  for (let at = 0; at < 10_000; at++)
    writeFileSync(join(folder, `${at}.xml`), text.replace('<MESSAGE_ID>', `$&${at}-`));
}

const MAKERS = {
  'states.oem': (path) => writePieces(path, oemKvn(1_000_000)),
  'states-x10.oem': (path) => writePieces(path, oemKvn(10_000_000)),
  'long-numbers.oem': (path) => writePieces(path, oemKvn(1_000_000, 1_000_000, inFullPrecision)),
  'states.ocm': (path) => writePieces(path, trajectoryOcm(1_000_000)),
  'segments.oem': (path) => writePieces(path, oemKvn(60_000, 3)),
  'segments-x10.oem': (path) => writePieces(path, oemKvn(600_000, 3)),
  'observations.tdm': (path) => writePieces(path, tdmKvn(2_000_000)),
  'states.xml': (path) => writePieces(path, oemXml(100_000)),
  'catalogue.xml': (path) => writePieces(path, ommCatalogue(30_000, 'xml')),
  'small.opm': (path) => writeFileSync(path, example('orbit.opm')),
  conjunctions: writeConjunctions,
};

export function inputsIn(folder: string) {
  return (name: keyof typeof MAKERS) => {
    const path = join(folder, name);
    if (!existsSync(path)) MAKERS[name](path);
    return path;
  };
}
