import { ESC, isAscii, type Bytes } from "../../base/bytes";
import { lazy } from "../../base/cache";
import { COMMANDS } from "../commands/table";
import { decodeText, encodeText } from "./encoding";
import { byteNamed, hexName, nameOfByte } from "./names";
import { bracketsOf, isCompiled, type Notation } from "./notation";

/**
 * Writes bytes in a notation, so that they compile to the same bytes anywhere but at the start of a line. Bytes past
 * ASCII are written as text if `encoding` is given and reads them, else by number.
 */
export function spell(bytes: Bytes, notation: Notation, encoding?: string): string {
  const text = encoding === undefined ? undefined : readableText(bytes, encoding);
  if (notation === "non-standard") return (text ?? bytes).replaceAll(ESC, "^");
  if (!isCompiled(notation)) return text ?? bytes;

  const [open, close] = bracketsOf(notation);
  const special =
    notation === "brackets" ? /[\0-\x1f\x7f-\xff]|\[(?=\w{2,4}\])/g : /[\0-\x1f\x7f-\xff]|<(?=[^<>\s]{1,4}>)/g;
  const spelt = (text ?? bytes).replace(special, (byte: string, at: number, whole: string) => {
    if (text !== undefined && byte > "\x7f") return byte;
    const isPlain = byte === open && notation !== "tags" && !byteNamed(whole.slice(at + 1, whole.indexOf(close, at)));
    return isPlain ? byte : `${open}${nameOfByte(byte)}${close}`;
  });
  return notation === "tags" ? spelt.replace(escapeAndCode(), "<$1>") : spelt;
}

/** Makes a spelt piece safe as a whole line: blanks at its ends would be layout or be trimmed, and `//` a comment. */
export function asLine(spelt: string, notation: Notation): string {
  const [open, close] = bracketsOf(notation);
  return spelt.replace(/^ | $/g, `${open}SP${close}`).replace(/^\/(?=\/)/, `${open}${hexName("/")}${close}`);
}

/** Wire bytes as a message shows them: in the readable notation, and cut short if they are long. */
export function quoted(bytes: Bytes, most = 40): string {
  const shown = spell(bytes.slice(0, most), "readable", "utf-8");
  return bytes.length > most ? `${shown}…` : shown;
}

function readableText(bytes: Bytes, encoding: string): string | undefined {
  if (isAscii(bytes)) return undefined;
  const text = decodeText(bytes, encoding);
  const isVisible = !/[\x80-\xa0\ufffd\u2028\u2029\p{Cf}\p{Co}\p{Cn}]/u.test(text);
  return isVisible && encodeText(text, encoding) === bytes ? text : undefined;
}

const escapeAndCode = lazy(() => {
  const codes = COMMANDS.map(({ code }) => code).filter((code) => /^[!-;=?-~]+$/.test(code) && !byteNamed(code));
  const longestFirst = codes.sort((a, b) => b.length - a.length).map((code) => code.replace(/\W/g, "\\$&"));
  return new RegExp(`<ESC>(${longestFirst.join("|")})`, "g");
});
