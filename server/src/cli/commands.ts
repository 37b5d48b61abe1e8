import { check } from './check';
import type { Command } from './command';
import { convert } from './convert';
import { lsp } from './lsp';

export const commands: Readonly<Record<string, Command>> = { check, convert, lsp };
