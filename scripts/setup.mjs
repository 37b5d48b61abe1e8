// Installs the locked packages unless they are there already. Plain JavaScript, since it runs before tsx exists.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { packages } = readJson('package-lock.json');

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === packages[folder]?.version;
}

if (!Object.keys(readJson('package.json').devDependencies).every(isInstalled)) {
  // Under `npm install --global`, as pre-commit runs it, this npm would inherit that setting.
  const here = '--global=false --location=project';
  execSync(`npm install ${here} --no-save --include=dev --ignore-scripts --no-audit --no-fund`, {
    stdio: 'inherit',
  });
}
