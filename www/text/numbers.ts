/** What can stand in a sentence. */
export type Shown = string | number;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A number of rounds to a few digits. Bounds pass their own rounding, to stay true. */
export function figure(value: number, round = Math.round): string {
  if (value >= 1e6) return `${round(value / 1e5) / 10} million`;
  const scale = value < 100 ? 100 : 1;
  return String(round(Number((value * scale).toFixed(4))) / scale);
}
