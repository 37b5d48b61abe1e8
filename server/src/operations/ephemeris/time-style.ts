/** How a message writes its times, so that computed ones look like their neighbours. */
export interface TimeStyle {
  decimals: number;
  form: 'calendar' | 'dayOfYear';
}

/** Times are computed to the femtosecond. */
const MAX_DECIMALS = 15;

export function styleOf(text: string): TimeStyle {
  return {
    decimals: Math.min(/\.(\d*)/.exec(text)?.[1].length ?? 0, MAX_DECIMALS),
    form: /^\d{4}-\d{3}T/.test(text) ? 'dayOfYear' : 'calendar',
  };
}
