export type RegistryName =
  | 'timeSystem'
  | 'celestialFrame'
  | 'orbitRelativeFrame'
  | 'spacecraftFrame'
  | 'center'
  | 'objectType'
  | 'operationalStatus'
  | 'orbitCategory'
  | 'collisionMethod'
  | 'elementSet'
  | 'covarianceSet';
