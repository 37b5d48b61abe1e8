/** Values of MEAN_ELEMENT_THEORY, by what they ask of the rest of an OMM. */

/** Catalogues write the books' "SGP/SGP4" as a value, for elements that SGP4 propagates. */
export const SGP4_THEORIES: readonly string[] = ['SGP4', 'SGP/SGP4'];

export const SGP_THEORIES: readonly string[] = ['SGP', ...SGP4_THEORIES];

export const TLE_THEORIES: readonly string[] = [...SGP_THEORIES, 'SGP4-XP'];

/** The theories that the books name and that no two-line element set uses. */
export const NON_TLE_THEORIES: readonly string[] = ['DSST', 'USM'];
