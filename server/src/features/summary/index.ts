export { messageLine, segmentLine } from './lens';
export type * from './model';
export { sections, summaryJson, type Section } from './sections';
export { Summariser, type SummaryOptions } from './summariser';
export { gatheringText, summaryText } from './text';
