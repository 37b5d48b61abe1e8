import { titleOf } from '../profile';

export const NAME = 'tracss';
export const TITLE = titleOf({ name: NAME });
export const SPECIFICATION = 'TraCSS-Spec-002, release 2.1';
/** What the rules' examples have in common. */
export const EXAMPLE = { profile: NAME, file: 'tracss/burn.ocm' };
