/** A whole OCM around the given data blocks, for a rule's documentation. */
export function ocmWith(...lines: string[]): string {
  const header = ['CCSDS_OCM_VERS = 3.0', 'CREATION_DATE = 2026-03-14T09:30:00', 'ORIGINATOR = EXAMPLE-FDS'];
  return [...header, 'META_START', 'EPOCH_TZERO = 2026-03-14T12:00:00', 'META_STOP', ...lines, ''].join('\n');
}
