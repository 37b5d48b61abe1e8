/** The codes that the draft shows (annex D, and TAM from its examples). Partners may agree on any others. */
export const SYSTEMS: Readonly<Record<string, string>> = {
  ACS: 'Attitude determination and control',
  CDH: 'Command and data handling',
  COM: 'Communications',
  NAV: 'Navigation',
  PRP: 'Propulsion',
  PWR: 'Power',
  THM: 'Thermal control',
};

export const HARDWARE: Readonly<Record<string, string>> = {
  ACC: 'Accelerometer',
  ANT: 'Antenna',
  AST: 'Autonomous star tracker',
  CSS: 'Coarse Sun sensor',
  DSS: 'Digital Sun sensor',
  GNS: 'Satellite navigation receiver',
  IRU: 'Inertial reference unit',
  OBC: 'Onboard computer',
  STA: 'Star tracker',
  TAM: 'Three-axis magnetometer',
  THR: 'Thruster',
};
