/** Wording for a front end's own messages. */
export { counted, listed } from '../rules/wording';
export { remembered } from '../values/memo';
export { grouped, isNumber } from '../values/number';
export { printable } from '../values/printable';
export { allClosest, closest } from '../values/spelling';
export { capitalised } from '../values/text';
