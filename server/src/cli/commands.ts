import { check } from './check';
import type { Command } from './command';
import { convert } from './convert';
import { diff } from './diff';
import { events } from './events';
import { explain } from './explain';
import { format } from './format';
import { inspect } from './inspect';
import { lsp } from './lsp';
import { merge } from './merge';
import { split } from './split';
import { state } from './state';

/** In the order of the help. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  check,
  convert,
  format,
  inspect,
  state,
  events,
  diff,
  merge,
  split,
  explain,
  lsp,
};
