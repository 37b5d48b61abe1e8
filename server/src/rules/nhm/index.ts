import type { Rule } from '../rule';
import { invalidMnemonic } from './invalid-mnemonic';
import { repeatedMnemonic } from './repeated-mnemonic';

export const nhmRules: Rule[] = [invalidMnemonic, repeatedMnemonic];
