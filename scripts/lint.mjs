// Runs the linters side by side. Each keeps its results in .cache/, and looks again only at what has changed.
import { exec } from 'node:child_process';

const LINTERS = [
  'tsc',
  'eslint . --cache --cache-strategy content --cache-location .cache/eslint.json',
  'prettier --check . --cache --cache-strategy content --cache-location .cache/prettier.json',
];

for (const command of LINTERS) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    if (!error) return;
    process.stderr.write(`${command}\n${stdout}${stderr}\n`);
    process.exitCode = 1;
  });
}
