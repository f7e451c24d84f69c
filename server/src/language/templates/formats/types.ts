export interface Value {
  readonly text: string;
  /** The number or the ISO date behind a workbook's cell. */
  readonly stored?: string;
}

/** Gives a value's text, or says in a sentence why the value does not suit. */
export type Format = (value: Value) => string | { readonly problem: string };

export const unchanged: Format = ({ text }) => text;

/** A value as a message shows it. */
export function quotedValue(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
