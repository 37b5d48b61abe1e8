/** STK's names for coordinate systems, beside those of CCSDS. */

/** The first CCSDS name is the one that is written. */
type Pair = readonly [stk: string, ...ccsds: string[]];

const ANYWHERE: readonly Pair[] = [
  ['J2000', 'EME2000', 'J2000'],
  ['ICRF', 'ICRF', 'ICRF2', 'ICRF3'],
];

const ABOUT_EARTH: readonly Pair[] = [
  ['ICRF', 'ICRF', 'GCRF'],
  ['Fixed', 'ITRF'],
  ['TrueOfDate', 'TOD', 'TOD_EARTH'],
  ['MeanOfDate', 'MOD_EARTH', 'MOD'],
  ['TEMEOfDate', 'TEME', 'TEMEOFDATE'],
  ['TrueOfEpoch', 'TOE_EARTH'],
  ['MeanOfEpoch', 'MOE_EARTH'],
  ['TEMEOfEpoch', 'TEMEOFEPOCH'],
  ['B1950', 'B1950'],
];

/** STK has these, but their axes depend on the body, the version of STK or the scenario. */
export const UNSETTLED_SYSTEM =
  /^(?:Inertial|Fixed|(?:True|Mean|TEME)Of(?:Date|Epoch)|AlignmentAtEpoch|AWB|Custom)\b/i;

export const NEEDS_EPOCH = /OfEpoch$/i;

function pairsAbout(centre: string): readonly Pair[] {
  return centre === 'EARTH' ? [...ANYWHERE, ...ABOUT_EARTH] : ANYWHERE;
}

/** `centre` is in capitals. */
export function frameOfSystem(system: string, centre: string): string | undefined {
  return pairsAbout(centre).find(([stk]) => stk.toUpperCase() === system.toUpperCase())?.[1];
}

/** STK does not tell the realisations of ITRF apart. */
export function systemOfFrame(frame: string, centre: string): string | undefined {
  const name = /^ITRF[-_]?\d+$/.test(frame) ? 'ITRF' : frame;
  return pairsAbout(centre).find(([, ...ccsds]) => ccsds.includes(name))?.[0];
}
