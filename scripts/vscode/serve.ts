import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installCodeServer } from './install';

/** No network, and nothing in front of the editor. */
const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'files.autoSave': 'off',
};

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

export interface ServeOptions {
  vsix?: string;
  settings?: Record<string, unknown>;
  keybindings?: object[];
  args?: string[];
  /** Folders open in Restricted Mode. */
  isUntrusted?: boolean;
}

export interface Served {
  /** "127.0.0.1:PORT" */
  authority: string;
  password: string;
  stop(): void;
}

/** Starts code-server on the loopback address, behind a new password, with a profile that ends with it. */
export async function serve(options: ServeOptions): Promise<Served> {
  const { vsix, settings, keybindings = [], args = [], isUntrusted } = options;
  const { node, entry } = installCodeServer();
  const profile = mkdtempSync(join(tmpdir(), 'ccsds-nav-'));
  const password = randomBytes(12).toString('hex');
  mkdirSync(join(profile, 'data/User'), { recursive: true });
  writeFileSync(join(profile, 'data/User/settings.json'), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
  writeFileSync(join(profile, 'data/User/keybindings.json'), JSON.stringify(keybindings));
  writeFileSync(join(profile, 'config.yaml'), `auth: password\npassword: "${password}"\n`);

  const env = {
    PATH: process.env.PATH,
    HOME: profile,
    TMPDIR: profile,
    LANG: 'C.UTF-8',
    EXTENSIONS_GALLERY: '{}',
  };
  const command = [
    entry,
    `--config=${profile}/config.yaml`,
    `--user-data-dir=${profile}/data`,
    `--extensions-dir=${profile}/extensions`,
  ];
  if (vsix) execFileSync(node, [...command, '--install-extension', vsix], { env, stdio: 'pipe' });

  const disabled = ['telemetry', 'update-check', 'getting-started-override', 'proxy'];
  if (!isUntrusted) disabled.push('workspace-trust');
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(
    node,
    [...command, '--bind-addr=127.0.0.1:0', ...disabled.map((name) => `--disable-${name}`), ...args],
    {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const exit = (): never => process.exit();
  function stop(): void {
    process.off('exit', stop);
    for (const signal of ENDING_SIGNALS) process.off(signal, exit);
    if (server.pid && server.exitCode === null && server.signalCode === null)
      process.kill(-server.pid, 'SIGKILL');
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  process.once('exit', stop);
  // A signal would otherwise end this process without the event above.
  for (const signal of ENDING_SIGNALS) process.once(signal, exit);

  const authority = await new Promise<string>((resolve, reject) => {
    let log = '';
    function listen(data: Buffer): void {
      log = (log + data.toString()).slice(-10_000);
      const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(log);
      if (address) resolve(address[1]);
    }
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    server.once('exit', () => reject(new Error(`code-server ended:\n${log}`)));
  });
  return { authority, password, stop };
}
