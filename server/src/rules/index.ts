import { admRules } from './adm';
import { cdmRules } from './cdm';
import { nhmRules } from './nhm';
import { ocmRules } from './ocm';
import { odmRules } from './odm';
import { physicsRules } from './physics';
import { rdmRules } from './rdm';
import { recordRules } from './records';
import type { Rule } from './rule';
import { spanRules } from './spans';
import { structureRules } from './structure';
import { syntaxRules } from './syntax';
import { tdmRules } from './tdm';
import { contextRules, valueRules } from './values';

export const allRules: readonly Rule[] = [
  ...syntaxRules,
  ...structureRules,
  ...valueRules,
  ...contextRules,
  ...recordRules,
  ...spanRules,
  ...odmRules,
  ...ocmRules,
  ...tdmRules,
  ...admRules,
  ...cdmRules,
  ...rdmRules,
  ...nhmRules,
  ...physicsRules,
];
