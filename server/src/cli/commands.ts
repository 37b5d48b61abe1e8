import type { Command } from './command';

/** In the order of the help. Only the command that is named is loaded, which keeps start-up short. */
export const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  check: async () => (await import('./check')).check,
  convert: async () => (await import('./convert')).convert,
  format: async () => (await import('./format')).format,
  inspect: async () => (await import('./inspect')).inspect,
  explain: async () => (await import('./explain')).explain,
  lsp: async () => (await import('./lsp')).lsp,
};
