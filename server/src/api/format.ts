/** Laying out a source. */
export { formatEditsTask, formatTask, writeFormattedTask, type Formatted } from '../features/format';
