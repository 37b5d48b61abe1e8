// Preloaded into the program, to act as what a test cannot otherwise call up. CCSDS_STAND_INS holds their settings.
/* global process */
const fs = process.getBuiltinModule('node:fs');
const real = { ...fs };
const { writer, fullAfter, windows, user } = JSON.parse(process.env.CCSDS_STAND_INS);

const paths = new Map();
fs.openSync = (path, ...rest) => {
  const descriptor = real.openSync(path, ...rest);
  paths.set(descriptor, String(path));
  return descriptor;
};
fs.closeSync = (descriptor) => {
  paths.delete(descriptor);
  real.closeSync(descriptor);
};

function before(call, pathPart, act) {
  const next = fs[call];
  fs[call] = (first, ...rest) => {
    if ((paths.get(first) ?? String(first)).includes(pathPart)) act(first, ...rest);
    return next(first, ...rest);
  };
}

function fail(code) {
  throw Object.assign(new Error(code), { code });
}

// Another program, which runs a shell command just before the program's `count`th such call.
if (writer) {
  let left = writer.count ?? 1;
  before(writer.call, writer.on, () => {
    if (--left === 0) process.getBuiltinModule('node:child_process').execSync(writer.command);
  });
}

// A disk with room for that many bytes of drafts.
if (fullAfter) {
  let room = fullAfter;
  before('writeSync', '.ccsds-nav-part', (descriptor, bytes) => {
    if (bytes.length > room) real.writeSync(descriptor, bytes, 0, room);
    if ((room -= bytes.length) < 0) fail('ENOSPC');
  });
}

// Windows neither replaces a file that is open, nor removes a folder that holds one.
if (windows) {
  process.env.TEMP = process.getBuiltinModule('node:os').tmpdir();
  Object.defineProperty(process, 'platform', { value: 'win32' });
  const { resolve } = process.getBuiltinModule('node:path');
  const held = () => [...paths.values()].map((path) => resolve(path));
  before('renameSync', '', (_, to) => held().includes(resolve(to)) && fail('EPERM'));
  before('rmSync', '', (folder) => held().some((path) => path.startsWith(`${folder}/`)) && fail('ENOTEMPTY'));
}

// No permission binds the superuser.
if (user && process.getuid() === 0) {
  process.setgroups(user.groups ?? []);
  process.setgid(user.id);
  process.setuid(user.id);
}
