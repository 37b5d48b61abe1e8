import { admVerdicts } from './adm';
import { cdmVerdicts } from './cdm';
import { ocmVerdicts } from './ocm';
import { odmVerdicts } from './odm';
import { tdmVerdicts } from './tdm';
import type { Verdict } from './verdict';

export const verdicts: Verdict[] = [
  ...odmVerdicts,
  ...ocmVerdicts,
  ...tdmVerdicts,
  ...admVerdicts,
  ...cdmVerdicts,
];
