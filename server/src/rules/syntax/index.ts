import type { Rule } from '../rule';
import { cutOffValue } from './cut-off-value';
import { doctype } from './doctype';
import { invalidCharacter } from './invalid-character';
import { invalidLine } from './invalid-line';
import { keywordCase } from './keyword-case';
import { limitExceeded } from './limit-exceeded';
import { lineLength } from './line-length';
import { malformedXml } from './malformed-xml';
import { mergeConflict } from './merge-conflict';
import { notAMessage } from './not-a-message';
import { rootAttributes } from './root-attributes';
import { strayText } from './stray-text';
import { tab } from './tab';
import { undeclaredPrefix } from './undeclared-prefix';
import { unreadableEntry } from './unreadable-entry';
import { wrappedLine } from './wrapped-line';
import { wrongEncoding } from './wrong-encoding';
import { xmlNamespace } from './xml-namespace';

export const syntaxRules: Rule[] = [
  cutOffValue,
  doctype,
  invalidCharacter,
  invalidLine,
  keywordCase,
  limitExceeded,
  lineLength,
  malformedXml,
  mergeConflict,
  notAMessage,
  rootAttributes,
  strayText,
  tab,
  undeclaredPrefix,
  unreadableEntry,
  wrappedLine,
  wrongEncoding,
  xmlNamespace,
];
