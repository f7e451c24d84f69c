export type Row = readonly [what: string, goal: string, measured: string];

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function ms(time: number): string {
  return `${time.toFixed(time < 10 ? 2 : 0)} ms`;
}

export function mb(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}
