/** An open document, and what an editor asks of it. */
export { OpenDocument } from '../document/open-document';
export { lensPlaces, lensTexts } from '../features/code-lens';
export { TOKEN_TYPES, tokensIn } from '../features/columns/colours';
export { hintsIn } from '../features/columns/hints';
export { completionTask, type Suggestion } from '../features/completion';
export { findTimeTask } from '../features/find-time';
export { findingsAt, fixAllTask, quickFixes } from '../features/fixes';
export { hover } from '../features/hover';
export { foldsTask } from '../features/outline/folding';
export { selectionsTask } from '../features/outline/selection';
export { symbolsTask, type OutlineSymbol } from '../features/outline/symbols';
export { FRAGMENTS } from '../features/outline/tree';
export { previewTask } from '../features/preview';
export type { Preview, Zoom } from '../features/preview/model';
export { mentionAt, mentionsTask } from '../features/references';
export { messageTemplates, withDefaults } from '../features/templates';
export type { Replacement } from '../reading/surroundings';
