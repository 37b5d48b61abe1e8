import type { Rule } from '../rule';
import { conflictingKeywords } from './conflicting-keywords';
import { draftFormat } from './draft-format';
import { invalidVersion } from './invalid-version';
import { keywordNotAllowed } from './keyword-not-allowed';
import { keywordOrder } from './keyword-order';
import { misplacedComment } from './misplaced-comment';
import { missingBlock } from './missing-block';
import { missingKeyword } from './missing-keyword';
import { otherVersionKeyword } from './other-version-keyword';
import { repeatedBlock } from './repeated-block';
import { repeatedKeyword } from './repeated-keyword';
import { unbalancedBlock } from './unbalanced-block';
import { uncheckedKeyword } from './unchecked-keyword';
import { unknownAttribute } from './unknown-attribute';
import { unknownKeyword } from './unknown-keyword';
import { unknownVersion } from './unknown-version';

export const structureRules: Rule[] = [
  conflictingKeywords,
  draftFormat,
  invalidVersion,
  keywordNotAllowed,
  keywordOrder,
  misplacedComment,
  missingBlock,
  missingKeyword,
  otherVersionKeyword,
  repeatedBlock,
  repeatedKeyword,
  unbalancedBlock,
  uncheckedKeyword,
  unknownAttribute,
  unknownKeyword,
  unknownVersion,
];
