/** What a message says, in brief. */
export { gatheringText, Summariser, summaryJson, type SummaryOptions } from '../features/summary';
