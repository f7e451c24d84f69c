import type { SourceEdit } from "../../checks/check";
import type { SbplDocument } from "../../language/source/document";
import { readBoxWidth } from "../../language/source/field-box";
import type { Directive, Entry } from "../../language/source/header";
import { scaled } from "./scaling";

/** Scales the widths that `// sbpl-field:` comments give. */
export function scaleFieldBoxes({ directives }: SbplDocument, factor: number): SourceEdit[] {
  return directives
    .flatMap((directive) => directive.entries.filter((entry) => isBoxWidth(directive, entry)))
    .map(({ value, valueSpan }) => ({ ...valueSpan, text: scaledWidth(value, factor) }));
}

/** The same, for a file that is rescaled on its way to a printer and keeps its source. */
export function withScaledBoxes(document: SbplDocument, factor: number): SbplDocument {
  const directives = document.directives.map((directive) => ({
    ...directive,
    entries: directive.entries.map((entry) =>
      isBoxWidth(directive, entry) ? { ...entry, value: scaledWidth(entry.value, factor) } : entry,
    ),
  }));
  return { ...document, directives };
}

function isBoxWidth({ kind }: Directive, { key, value }: Entry): boolean {
  return kind === "field" && key === "width" && readBoxWidth(value) !== undefined;
}

function scaledWidth(value: string, factor: number): string {
  return String(Math.max(1, scaled(Number(value), factor)));
}
