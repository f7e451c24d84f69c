import { spanAt, type Span } from "../../base/span";
import type { KeptFile } from "../../core/kept-file";
import type { SbplDocument } from "../../language/source/document";
import { FIELD_KEYS } from "../../language/source/field-box";
import { HEADER_KEYS, type HeaderKey } from "../../language/source/header";
import { quoted } from "../../language/source/spell";
import { commandUnder } from "../cursor";
import { capitalised, describeLack, describeModel } from "../describe";
import { explanationOf } from "../explanation";
import type { Block } from "../markup";
import { argumentTable } from "./arguments";
import { fieldFacts } from "./field-facts";

export interface Hover extends Span {
  readonly blocks: readonly Block[];
}

export function hover(file: KeptFile, offset: number): Hover | undefined {
  const analysis = file.at(offset);
  const cursor = commandUnder(analysis, offset);
  const spec = cursor?.command.spec;
  if (!cursor || !spec) return directiveHover(analysis, offset);
  const lack = describeLack(spec, analysis.model);
  return {
    ...analysis.wire.map.toSource(cursor.command),
    blocks: [
      { kind: "heading", text: spec.title, code: quoted(spec.code) },
      { kind: "text", text: lack ? `${capitalised(lack)}.` : "" },
      ...argumentTable(analysis, spec, cursor),
      ...fieldFacts(analysis, cursor.command),
      // Last, since an editor shows only a dozen lines without scrolling.
      { kind: "help", markdown: spec.help },
    ],
  };
}

function directiveHover({ directives, model }: SbplDocument, offset: number): Hover | undefined {
  const directive = spanAt(directives, offset);
  const entry = directive?.entries.find(({ keySpan, valueSpan }) => keySpan.start <= offset && offset < valueSpan.end);
  if (!directive || !entry) return undefined;
  const span = { start: entry.keySpan.start, end: entry.valueSpan.end };
  if (directive.kind === "field") {
    const help = Object.entries(FIELD_KEYS).find(([key]) => key === entry.key)?.[1];
    return help ? { ...span, blocks: [{ kind: "help", markdown: help }] } : undefined;
  }
  if (directive.kind !== "header") return { ...span, blocks: explanationOf(entry.key) };
  if (!Object.hasOwn(HEADER_KEYS, entry.key)) return undefined;
  const blocks: Block[] = [{ kind: "help", markdown: HEADER_KEYS[entry.key as HeaderKey] }];
  if (entry.key === "model") blocks.push({ kind: "facts", facts: [[model.id, describeModel(model)]] });
  return { ...span, blocks };
}
