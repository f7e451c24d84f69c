import { isAscii, type Bytes } from "../base/bytes";
import { refuseIfTooLarge } from "../base/limits";
import { countedContentOf, type Command } from "../language/parser/command";
import type { Gap } from "../language/parser/gaps";
import { piecesInOrder } from "../language/parser/passage";
import { hexName } from "../language/source/names";
import { detectNotation } from "../language/source/notation";
import { asLine, spell } from "../language/source/spell";
import { badDataIn, refuseBadData, type OpenedFile } from "./opened-file";

const BYTES_IN_LINE = 16;
const CHARACTERS_IN_LINE = 96;

/** The file's bytes in the readable notation, a field a line. It compiles to exactly those bytes. */
export function toReadable(file: OpenedFile): string {
  const { wire, source, model, stock, encoding } = file.document;
  // A source that is already readable keeps its comments and layout.
  if (wire.notation === "readable" && !file.records) return source.text;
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
  for (const [piece, bytes] of piecesOf(file.fitted("as written"))) {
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

function* piecesOf(file: OpenedFile): Iterable<[Command | Gap, Bytes]> {
  for (const passage of file.passages()) {
    refuseBadData(badDataIn(passage.fillings));
    for (const piece of piecesInOrder(passage)) yield [piece, passage.wire.bytes.slice(piece.start, piece.end)];
  }
}

function clingsToLine(piece: Command | Gap): boolean {
  return "kind" in piece && (piece.kind === "etx" || piece.kind === "padding");
}

function byNumber(bytes: Bytes): string {
  return Array.from(bytes, (byte) => `<${hexName(byte)}>`).join("");
}
