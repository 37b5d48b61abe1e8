/** What `state` reports. It is also the shape of its JSON. */
interface Answer {
  /** OBJECT_NAME, or else a designator. */
  object: string | null;
  epoch: string;
  timeSystem: string | null;
  /** From 1; null for SGP4. */
  segment: number | null;
  method: string;
  /** What else to know of this value: a shared time, the data behind a frame, a loss of accuracy. */
  notes: string[];
}

/** In km and km/s. */
export interface OrbitState extends Answer {
  frame: string | null;
  centre: string | null;
  position: number[];
  /** Null where a lone position gives none. */
  velocity: number[] | null;
  /** Only where the message gives accelerations. */
  acceleration?: number[];
}

export interface AttitudeState extends Answer {
  fromFrame: string | null;
  toFrame: string | null;
  /** Q1, Q2, Q3, QC. */
  quaternion: number[];
}

export type StateAtTime = OrbitState | AttitudeState;

export interface StateReport {
  /** Message by message, in the order of the times asked for. */
  states: StateAtTime[];
  /** Why each of the others could not be given. */
  refusals: string[];
}

function row(label: string, text: string): string {
  return `  ${label.padEnd(14)}${text}\n`;
}

function vectorRow(
  label: string,
  values: number[] | null | undefined,
  decimals: number,
  unit: string,
): string {
  return values ? row(label, `${values.map((value) => value.toFixed(decimals)).join('  ')}  ${unit}`) : '';
}

export function stateText(state: StateAtTime): string {
  const { object, epoch, timeSystem, segment, method, notes } = state;
  const values =
    'quaternion' in state
      ? row('rotation', `from ${state.fromFrame} to ${state.toFrame}`) +
        vectorRow('quaternion', state.quaternion, 12, '(Q1 Q2 Q3 QC)')
      : row('frame', `${state.frame}, about ${state.centre}`) +
        vectorRow('position', state.position, 6, 'km') +
        vectorRow('velocity', state.velocity, 9, 'km/s') +
        vectorRow('acceleration', state.acceleration, 12, 'km/s**2');
  return (
    `${[object, 'at', epoch, timeSystem].filter(Boolean).join(' ')}\n` +
    values +
    row('method', segment === null ? method : `${method}, in segment ${segment}`) +
    notes.map((note) => row('note', note)).join('')
  );
}
