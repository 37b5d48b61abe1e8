/** Values and forms that several books have. */
import type { KeywordOptions } from '../build';

export const YES_OR_NO = ['YES', 'NO'];

export const OBJECT_TYPES = ['PAYLOAD', 'ROCKET BODY', 'DEBRIS', 'UNKNOWN', 'OTHER'];

/** The books let a count be zero; the schemas' positiveInteger does not. */
export const COUNT: KeywordOptions = { range: { min: 0 }, inXml: { range: { min: 1 } } };
