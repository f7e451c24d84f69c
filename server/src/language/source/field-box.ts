import type { Span } from "../../base/span";
import type { Directive, Entry } from "./header";

/** The keys of `// sbpl-field: align=center width=600 fit=shrink`, each with its help. */
export const FIELD_KEYS = {
  align: "Where the next text or barcode lies in its box: `left`, `center` or `right`.",
  width:
    "The box's width in dots. It starts at the field's `H` and `V`, and runs the way the field reads. " +
    "Without one, it runs to the label's edge.",
  fit: "What happens to text that is wider than its box: `cut`, `wrap` or `shrink`. Without one, it runs over.",
} as const;

/** The values of the keys that are choices, each with its help. */
export const FIELD_VALUES = {
  align: { left: "at the start of the box", center: "in the middle of the box", right: "at the end of the box" },
  fit: {
    cut: "leaves out the characters that do not fit",
    wrap: "goes on to further lines, at spaces",
    shrink: "takes the largest size of its font that fits",
  },
} as const;

/** What one comment asks for. An entry that is not understood is passed over. */
export interface FieldBox extends Span {
  readonly align: keyof typeof FIELD_VALUES.align;
  readonly widthDots: number | undefined;
  readonly fit: keyof typeof FIELD_VALUES.fit | undefined;
}

/** What came of a document's comments. Its spans are in the source. */
export interface Fitting {
  /** In order. */
  readonly notes: readonly BoxNote[];
  /** What the bytes no longer spell as it is written. */
  readonly rewritten: readonly Span[];
}

export interface BoxNote extends Span {
  /** "overflow" and "cut" lie on the field's command, since they are about its value. The others lie on the comment. */
  readonly kind: "overflow" | "cut" | "approximate" | "unused";
  readonly message: string;
}

export function fieldBoxesIn(directives: readonly Directive[]): FieldBox[] {
  return directives
    .filter(({ kind }) => kind === "field")
    .map(({ start, end, entries }) => ({
      start,
      end,
      align: choiceIn(entries, "align", FIELD_VALUES.align) ?? "left",
      widthDots: readBoxWidth(entries.findLast(({ key }) => key === "width")?.value ?? ""),
      fit: choiceIn(entries, "fit", FIELD_VALUES.fit),
    }));
}

export function readBoxWidth(value: string): number | undefined {
  return (/^\d{1,5}$/.test(value) && Number(value)) || undefined;
}

function choiceIn<Value extends string>(
  entries: readonly Entry[],
  name: string,
  choices: Readonly<Record<Value, string>>,
): Value | undefined {
  const value = entries.findLast(({ key }) => key === name)?.value.toLowerCase() ?? "";
  return Object.hasOwn(choices, value) ? (value as Value) : undefined;
}
