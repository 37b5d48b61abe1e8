/** The theme's colours, for a canvas. The variables are defined in styles.css. */

const SERIES_COLOURS = 6;

export function colour(name: string): string {
  return getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
}

export function seriesName(pen: number): string {
  return `series-${pen % SERIES_COLOURS}`;
}

/** Once the colours are used up, they come again dashed. */
export function isDashed(pen: number): boolean {
  return Math.floor(pen / SERIES_COLOURS) % 2 === 1;
}

export function font(): string {
  return `11px ${getComputedStyle(document.body).fontFamily}`;
}
