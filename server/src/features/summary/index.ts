export { messageLine, segmentLine } from './lens';
export type * from './model';
export { sections, summaryJson, summaryText, type Section } from './sections';
export { Summariser, type SummaryOptions } from './summariser';
