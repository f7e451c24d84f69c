// Between a barcode's data as a person types it and as its command holds it.
import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { fromBrackets, readElements, SEPARATOR } from "../../label/barcodes/gs1/element-strings";
import type { Field } from "../../label/printer/field";
import { escapeCode128 } from "../../language/commands/barcodes/bar-parameters";
import { countedSymbolData, symbolData } from "../../language/commands/barcodes/matrix";
import type { Model } from "../../language/models/model";
import { readCommand } from "../../language/parser/read-command";
import { contentOf, foundIn, withParameter, withValue, type Draft, type Wording } from "./draft";
import { familyOf } from "./symbologies";

/** What each mode of a QR Code's segment holds. */
const QR_MODES: Readonly<Record<string, RegExp>> = { 1: /^\d+$/, 2: /^[0-9A-Z $%*+\-./:]+$/ };

/** Without start characters, subset codes and escapes. Code 128 with other codes stays as it is written. */
export function plainDataOf(draft: Draft, field: Field | undefined, model: Model): Bytes {
  const { text: data, hasPlaceholder, of } = contentOf(draft)!;
  const read = hasPlaceholder ? undefined : field?.shape.text;
  switch (familyOf(draft, model)) {
    case "Code 39":
      return data.replace(/^\*(.*)\*$/s, "$1");
    case "Codabar":
      return data.replace(/^A(.*)A$/s, "$1");
    case "Code 128": {
      const inOneSubset = /^(?:>[GHI])?((?:[^>]|>J)*)$/.exec(data)?.[1];
      return inOneSubset?.replaceAll(">J", ">") ?? ((!/>[^CDEGHIJ]/.test(data) && read) || data);
    }
    case "GS1-128": {
      const { elements, rest } = readElements(read ?? "");
      return read && !rest ? elements.map(({ identifier, value }) => `(${identifier.digits})${value}`).join("") : data;
    }
    case "Data Matrix":
      return of.spec === countedSymbolData ? data.replace(/~([~\0])/g, "$1") : data;
    default:
      return draft.drawing.map((wording) => foundIn(wording, "data")?.text ?? "").join("");
  }
}

/** Adds the start characters, codes, counts and modes that the data needs. */
export function withPlainData(draft: Draft, plain: Bytes, model: Model): Draft {
  const { text: old, of } = contentOf(draft)!;
  const written = (data: Bytes): Draft => withParameter(draft, "data", data, model);
  const family = familyOf(draft, model);
  if (/^(?:Code |GS1-)128$/.test(family) && /^>[FGHI]/.test(plain)) return written(plain);
  switch (family) {
    case "Code 39":
      return written(/^\*.+\*$/s.test(plain) ? plain : `*${plain}*`);
    case "Codabar":
      return written(/^[A-DEaNT*].+[A-DENT*]$/is.test(plain) ? plain : `A${plain}A`);
    case "Code 128":
      return written(code128Data(plain, old));
    case "GS1-128":
      return written(gs1Data(plain));
    case "Data Matrix":
      return written(of.spec.escapeValue?.(plain, draft.drawing[0]!.spec) ?? plain);
    default:
      return family.includes("QR Code") ? withQrData(draft, plain, model) : written(plain);
  }
}

/** A segment keeps its mode if that can hold the data. Otherwise it becomes bytes, which hold anything. */
function withQrData(draft: Draft, plain: Bytes, model: Model): Draft {
  const { of: segment, parameter } = contentOf(draft)!;
  const mode = foundIn(segment, "mode");
  const isOnlySegment = draft.drawing.at(-1) === segment;
  const holdsIt = parameter.kind === "counted" || QR_MODES[mode?.text ?? ""]?.test(plain);
  if (isOnlySegment && holdsIt) return withParameter(draft, "data", plain, model);

  const isData = ({ spec }: Wording): boolean => spec === symbolData || spec === countedSymbolData;
  const opening = isData(segment) || !mode ? "DN0001," : `${segment.body.slice(0, mode.start - 1)}30001`;
  const counted = withValue(readCommand(`${opening}1`, model), "data", plain, model);
  return { ...draft, drawing: [...draft.drawing.filter((each) => each !== segment && !isData(each)), counted] };
}

function gs1Data(plain: Bytes): Bytes {
  const text = fromBrackets(plain)?.text;
  if (!text) throw new Refusal("GS1 data has each identifier in brackets, as in (01)09521234543213(10)LOT7.");
  return `>I>F${compacted(text, true)}`;
}

/** Data that used subset C goes on using it, or its bars would be far wider. */
function code128Data(plain: Bytes, old: Bytes): Bytes {
  if (!/^>I|>C/.test(old) || plain.includes(SEPARATOR)) return `>H${escapeCode128(plain)}`;
  const startsInC = /^\d\d/.test(plain);
  return (startsInC ? ">I" : ">H") + compacted(plain, startsInC);
}

/** Pairs of digits go in subset C, which halves their width. A placeholder may hold anything, so it goes in B. */
function compacted(text: Bytes, isInC: boolean): Bytes {
  let data = "";
  for (const [piece, pairs] of text.matchAll(/\$?\{[^}]*\}+|((?:\d\d){2,}|^\d\d)|[^]/g)) {
    if (piece === SEPARATOR) data += ">F";
    else {
      data += (isInC === Boolean(pairs) ? "" : pairs ? ">C" : ">D") + escapeCode128(piece);
      isInC = Boolean(pairs);
    }
  }
  return data;
}
