/** What a keyword or a rule means. */
export { explain, explainableNames } from '../features/explain';
export { plainText } from '../features/markdown';
export { MESSAGE_TYPES } from '../standards/catalog';
