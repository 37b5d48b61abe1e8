import { check } from './check';
import type { Command } from './command';
import { convert } from './convert';
import { events } from './events';
import { explain } from './explain';
import { format } from './format';
import { inspect } from './inspect';
import { lsp } from './lsp';

/** In the order of the help. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  check,
  convert,
  format,
  inspect,
  events,
  explain,
  lsp,
};
