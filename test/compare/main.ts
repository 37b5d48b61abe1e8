/**
 * npm run compare -- record FOLDER [CLI]   writes what each command says of the examples and the corpus
 * npm run compare -- check FOLDER [CLI]    lists where a build says anything else, and exits with 1 if it does
 */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sharedPath } from '../corpus/shared';
import { commandLine } from './in-process';

const [mode, folder, cli = 'dist/cli.js'] = process.argv.slice(2);
const only = new RegExp(process.env.CCSDS_COMPARE_ONLY ?? '');
const run = commandLine(resolve(cli));

function filesIn(root: string) {
  return readdirSync(root, { recursive: true })
    .map((name) => join(root, String(name)))
    .filter((path) => statSync(path).isFile() && !/\.(?:tsv|md)$|ccsds-nav\.json$/.test(path))
    .sort();
}

function callsFor(path: string) {
  const head = readFileSync(path, 'latin1').slice(0, 1 << 16);
  const holds = (types: string) => new RegExp(`CCSDS_(?:${types})_VERS`).test(head);
  const forms = [holds('OEM') && 'ocm', holds('CDM|OCM') && 'published'].filter(Boolean);
  const targets = ['kvn', 'xml', 'csv', ...(holds('OMM') || !holds('\\w{3}') ? ['json', 'tle'] : [])];
  return [
    ['check', path, '--format', 'json'],
    ['inspect', path],
    ['inspect', path, '--format', 'json'],
    ['format', '--check', path],
    ...targets.map((to) => ['convert', path, '--to', to]),
    ...forms.flatMap((form) => ['kvn', 'xml'].map((to) => ['convert', path, '--as', form, '--to', to])),
  ];
}

/** A message that is made from a TLE is dated today. */
function undated(text: string) {
  return text.replace(new RegExp(`${new Date().toISOString().slice(0, 10)}T[\\d:]{8}`, 'g'), 'NOW');
}

async function main() {
  if (!folder || !['record', 'check'].includes(mode)) throw new Error('Give record or check, and a folder.');
  mkdirSync(folder, { recursive: true });
  const corpus = sharedPath('corpus');
  let [calls, differences] = [0, 0];
  for (const path of [...filesIn('examples'), ...filesIn(corpus)]) {
    const pending = callsFor(path);
    for (const args of pending) {
      const name = args.join(' ').replace(corpus, 'corpus');
      if (!only.test(name)) continue;
      const { status, stdout, stderr } = await run(args);
      if (args[0] === 'convert' && stderr.includes('use --force')) pending.push([...args, '--force']);
      const said = undated(`status ${status}\n${stderr}\n${stdout}`).replaceAll(corpus, 'corpus');
      const file = join(folder, name.replace(/[^\w.+-]+/g, '_').slice(-240));
      calls++;
      rmSync(`${file}.new`, { force: true });
      if (mode === 'record') writeFileSync(file, said);
      else if (!existsSync(file) || readFileSync(file, 'utf8') !== said) {
        differences++;
        writeFileSync(`${file}.new`, said);
        console.log(name);
      }
    }
  }
  console.log(
    mode === 'record'
      ? `${calls} calls recorded.`
      : `${differences} of ${calls} calls differ; see ${folder}/*.new.`,
  );
  process.exitCode = differences > 0 ? 1 : 0;
}

void main();
