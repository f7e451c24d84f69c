import { isAscii, type Bytes } from "../bytes";
import type { SbplDocument } from "../document";
import { refuseIfTooLarge } from "../limits";
import { countedContentOf, type Command } from "../parser/command";
import type { Gap } from "../parser/gaps";
import { hexName } from "./names";
import { detectNotation } from "./notation";
import { asLine, spell } from "./spell";

const BYTES_IN_LINE = 16;
const CHARACTERS_IN_LINE = 96;

/** The document's bytes in the readable notation, a field a line. It compiles to exactly those bytes. */
export function toReadable(document: SbplDocument): string {
  const { wire, source, commands, gaps, model, stock, encoding } = document;
  // A source that is already readable keeps its comments and layout.
  if (wire.notation === "readable" && document.recordCount === 0) return source.text;
  let length = 0;
  const lines: string[] = [];
  let line = "";
  const endLine = (): void => {
    if (line !== "") lines.push(asLine(line, "readable"));
    refuseIfTooLarge((length += line.length + 1), "The readable form would be");
    line = "";
  };
  const addLong = (bytes: Bytes, isBinary: boolean): void => {
    const perLine = isBinary ? BYTES_IN_LINE : CHARACTERS_IN_LINE;
    for (let at = 0; at < bytes.length; at += perLine) {
      if (bytes.length > perLine) endLine();
      const piece = bytes.slice(at, at + perLine);
      line += isBinary ? byNumber(piece) : spell(piece, "readable");
    }
  };

  let isLineDone = false;
  for (const piece of [...commands, ...gaps].sort((a, b) => a.start - b.start)) {
    const bytes = wire.bytes.slice(piece.start, piece.end);
    if (isLineDone && !clingsToLine(piece)) endLine();
    if ("kind" in piece) {
      addLong(bytes, piece.kind === "spool-record");
      if (piece.kind !== "padding") isLineDone = piece.kind !== "stx";
      continue;
    }
    const data = piece.reading.args.at(-1);
    const content = countedContentOf(piece.reading) ?? "text";
    if (data && content !== "text") {
      line += spell(bytes.slice(0, data.start), "readable");
      addLong(bytes.slice(data.start), content === "binary");
    } else line += spell(bytes, "readable", encoding);
    isLineDone = piece.spec?.role !== "modifier" && piece.spec?.role !== "set-up";
  }
  endLine();

  const text = `${lines.join("\n")}\n`;
  const header = [
    !model.isGeneric && `model=${model.id}`,
    stock && `size=${stock.written}`,
    !isAscii(text) && `encoding=${encoding}`,
    detectNotation(text) !== "readable" && "notation=readable",
  ].filter(Boolean);
  return header.length > 0 ? `// sbpl: ${header.join(" ")}\n${text}` : text;
}

function clingsToLine(piece: Command | Gap): boolean {
  return "kind" in piece && (piece.kind === "etx" || piece.kind === "padding");
}

function byNumber(bytes: Bytes): string {
  return Array.from(bytes, (byte) => `<${hexName(byte)}>`).join("");
}
