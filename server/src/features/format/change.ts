/** Replaces white space by white space. Changes come in the file's order, and never overlap. */
export type Change = (start: number, end: number, text: string) => void;
