/** What an OCM calls its blocks when it lists them. */

/** The entries of OCM_DATA_ELEMENTS, by group (CCSDS 502.0-B-3, table 6-3). */
export const DATA_ELEMENTS = {
  traj: 'ORB',
  phys: 'PHYS',
  cov: 'COV',
  man: 'MAN',
  pert: 'PERT',
  od: 'OD',
  user: 'USER',
};
