import { toBytes, type Bytes } from "../bytes";

/** How a language reads the inside of a string literal. */
export interface EscapeRules {
  /** The most digits that `\x` takes: 2 in most languages, 4 in C#, and any number in C. */
  readonly hexDigits: number;
  /** The string is turned into bytes as Latin-1, so each character up to U+00FF is one byte. */
  readonly isLatin1: boolean;
}

const SIMPLE: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** `\x` and octal escapes are bytes. Other characters are text, and go in as UTF-8. */
export function unescaped(content: string, { hexDigits, isLatin1 }: EscapeRules): Bytes {
  const escape = String.raw`\\(?:x([\da-f]{1,${hexDigits}})|u\{([\da-f]{1,5})\}|((?:u[\da-f]{4})(?:\\ud[c-f][\da-f]{2})?)|([0-3]?[0-7]{1,2})|\r?\n|(.))`;
  return content.replace(
    new RegExp(`${escape}|[^\\0-\\x7f]+`, "gi"),
    (whole, hex?: string, braced?: string, units?: string, octal?: string, other?: string) => {
      const byte = hex ? parseInt(hex, 16) : octal ? parseInt(octal, 8) : undefined;
      if (byte !== undefined)
        return byte > 0xff ? textBytes(String.fromCharCode(byte), false) : String.fromCharCode(byte);
      if (braced) return textBytes(String.fromCodePoint(parseInt(braced, 16)), isLatin1);
      if (units) return textBytes(JSON.parse(`"\\${units.toLowerCase()}"`) as string, isLatin1);
      if (other) return SIMPLE[other] ?? textBytes(/["'`\\$/]/.test(other) ? other : whole, isLatin1);
      return whole.startsWith("\\") ? "" : textBytes(whole, isLatin1);
    },
  );
}

export function textBytes(text: string, isLatin1: boolean): Bytes {
  return isLatin1 && !/[^\0-\xff]/.test(text) ? text : toBytes(Buffer.from(text));
}
