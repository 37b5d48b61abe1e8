/** Opens the examples with the extension just built: in the desktop VS Code, or else in code-server. */
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { findOnPath } from './vscode/path';
import { serve } from './vscode/serve';

const folder = resolve('examples');
const firstFile = resolve('examples/mistakes.opm');

function openOnDesktop(code: string): void {
  const command = [code, '--new-window', `--extensionDevelopmentPath=${resolve('.')}`, folder, firstFile];
  // On Windows `code` is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  const [program, ...args] = shell ? command.map((word) => `"${word}"`) : command;
  execFileSync(program, args, { shell, stdio: 'inherit' });
}

async function openInBrowser(): Promise<void> {
  const { authority, password } = await serve({ vsix: resolve('ccsds-nav.vsix'), args: [folder] });
  console.log(`
VS Code is running. Open this address, then mistakes.opm:

  Address   http://${authority}/
  Password  ${password}

Press Ctrl+C to stop.`);
}

const code = findOnPath(process.platform === 'win32' ? 'code.cmd' : 'code');
if (code) openOnDesktop(code);
else void openInBrowser();
