/** The theme's colours, for a canvas. The variables are defined in styles.css. */

const SERIES_COLOURS = 6;

export function colour(name: string): string {
  return getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
}

export function seriesName(index: number): string {
  return `series-${index % SERIES_COLOURS}`;
}

/** Once the colours are used up, they come again dashed. */
export function isDashed(index: number): boolean {
  return Math.floor(index / SERIES_COLOURS) % 2 === 1;
}

export function font(): string {
  return `11px ${getComputedStyle(document.body).fontFamily}`;
}
