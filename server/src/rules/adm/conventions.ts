/**
 * ADM 1.0 lets a message choose the direction of rotation and the scalar's place, where 2.0 fixes them. Gives what
 * a choice other than 2.0's does to the values, to follow "since".
 */
export function effectOfConvention(name: string, value: string): string | undefined {
  const choice = value.toUpperCase();
  if (name.endsWith('_DIR') && choice === 'B2A') return 'B2A reverses the rotation';
  return name === 'QUATERNION_TYPE' && choice === 'FIRST'
    ? 'FIRST changes the order of the columns'
    : undefined;
}
