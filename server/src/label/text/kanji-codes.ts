import { fromHex, isAscii, toBuffer, toBytes, toHex, withoutLineBreaks, type Bytes } from "../../base/bytes";
import {
  guessedCodePage,
  libraryCodePage,
  UNDECODED,
  UTF_16,
  UTF_8,
  type CodePage,
} from "../../language/code-pages/code-pages";
import { hasKanji } from "../../language/commands/text/behaviour";
import { isTemplate, type Command } from "../../language/parser/command";
import { decodeText, encodeText } from "../../language/source/encoding";
import type { Printer } from "../printer/printer";
import { FIRST_CUSTOM } from "./kanji-font";
import { kanjiCode } from "./text-state";

export interface KanjiData {
  readonly isHex: boolean;
  readonly hasHalfWidth: boolean;
  /** The codes that `T` has stored at this size. */
  readonly custom?: { has(code: number): boolean };
}

export function kanjiCodeInForce(printer: Printer, command: Command, data: KanjiData): CodePage {
  const { model } = printer;
  const chosen = hasKanji(model) ? CODES[printer.get(kanjiCode) ?? ""] : JIS;
  // A placeholder is shown as it is written, which pairs of bytes cannot spell.
  if (isTemplate(command) && (data.isHex || !chosen || chosen === JIS || chosen === UTF_16)) {
    return guessedCodePage(SHIFT_JIS);
  }
  const code = chosen ?? printersOwnCode(data);
  return data.isHex ? inHex(code) : code;
}

const CUSTOM_JIS_LEAD = "\x90";

/** Pairs of bytes from 21 to 7E. With their high bits set, they are EUC-JP. */
const JIS: CodePage = {
  name: "JIS",
  decode: (bytes) =>
    bytes.replace(/\x90[^]|[^\x90]+|\x90/g, (part) => {
      if (part[0] !== CUSTOM_JIS_LEAD) return decodeText(asEucJp(part), "euc-jp");
      return part.length === 2 ? String.fromCharCode(FIRST_CUSTOM + part.charCodeAt(1)) : UNDECODED;
    }),
  encode(text) {
    const bytes = encodeText(text, "euc-jp");
    return bytes && !/[^\xa1-\xfe]/.test(bytes) ? toBytes(toBuffer(bytes).map((byte) => byte & 0x7f)) : undefined;
  },
};

/** Blanks and control characters stay as they are. Any byte past ASCII becomes one that is not valid. */
function asEucJp(bytes: Bytes): Bytes {
  return toBytes(toBuffer(bytes).map((byte) => (byte <= 0x20 ? byte : byte < 0x7f ? byte | 0x80 : 0xff)));
}

const PLAIN_SHIFT_JIS = libraryCodePage("Shift_JIS", "shift_jis");

/** The library gives the user-defined characters from U+E000 for F040 on, passing over F07F. Byte 5C is a yen sign. */
const SHIFT_JIS: CodePage = {
  ...PLAIN_SHIFT_JIS,
  decode: (bytes) =>
    PLAIN_SHIFT_JIS.decode(bytes).replace(/[\\\ue000-\ue05d]/g, (character) => {
      const index = character.charCodeAt(0) - FIRST_CUSTOM;
      return character === "\\" ? "¥" : String.fromCharCode(FIRST_CUSTOM + index + (index < 0x3f ? 0x40 : 0x41));
    }),
};

/** By the value of `KC`. */
const CODES: Readonly<Record<string, CodePage>> = {
  0: JIS,
  1: SHIFT_JIS,
  2: UTF_16,
  3: libraryCodePage("GB18030", "gb18030"),
  4: libraryCodePage("Big5", "big5"),
  5: libraryCodePage("EUC-KR", "euc-kr"),
  6: UTF_8,
};

/** With no `KC`, the printer's own setting decides. The job was written for that, so its bytes say which it is. */
function printersOwnCode({ isHex, hasHalfWidth, custom }: KanjiData): CodePage {
  const isJis = (bytes: Bytes): boolean => {
    if (isAscii(bytes)) return (isHex || !hasHalfWidth) && !JIS.decode(bytes).includes(UNDECODED);
    // 90 leads a custom character in JIS, and from 9040 on a kanji in Shift_JIS.
    const second = bytes.charCodeAt(bytes.indexOf(CUSTOM_JIS_LEAD) + 1);
    return !/[\x80-\x8f\x91-\xff]/.test(bytes) && (second < 0x40 || custom?.has(second) === true);
  };
  return { ...SHIFT_JIS, decode: (bytes) => (isJis(bytes) ? JIS : SHIFT_JIS).decode(bytes) };
}

/** A CR between the digits still ends a line. */
function inHex(code: CodePage): CodePage {
  const decodeLine = (digits: Bytes): string => {
    const bytes = toBytes(fromHex(digits));
    return code.decode(bytes) + (bytes.length * 2 < digits.length ? UNDECODED : "");
  };
  return {
    name: code.name,
    decode: (digits) => digits.split("\r").map(withoutLineBreaks).map(decodeLine).join("\r"),
    encode(text) {
      const bytes = code.encode(text);
      return bytes && toHex(toBuffer(bytes));
    },
    isUnchecked: true,
  };
}
