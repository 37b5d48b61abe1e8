/** With the rows' own examples for the first object, these give the relative state of table 3-2's. */
export const SECOND_OBJECT_EXAMPLES: Readonly<Record<string, string>> = {
  OBJECT: 'OBJECT2',
  OBJECT_DESIGNATOR: '90517',
  OBJECT_NUMBER: '90517',
  OBJECT_NAME: 'EXAMPLESAT 2',
  INTERNATIONAL_DESIGNATOR: '2009-902AK',
  OBJECT_ID: '2009-902AK',
  MANEUVERABLE: 'NO',
  X: '-1929.453371',
  Y: '2719.199084',
  Z: '6237.190954',
  X_DOT: '2.292467387',
  Y_DOT: '6.794713805',
  Z_DOT: '-2.300914575',
};
