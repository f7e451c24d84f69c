import { isAscii, toBytes, type Bytes } from "../../base/bytes";
import { toUtf16 } from "../../base/unicode";
import { decodeText, encodeText } from "../source/encoding";

/** How the printer turns a field's bytes into characters. */
export interface CodePage {
  /** As a message would say it: "code page 858". */
  readonly name: string;
  /** Bytes that mean nothing become `UNDECODED`. */
  decode(bytes: Bytes): string;
  /** Undefined if it cannot hold the text. */
  encode(text: string): Bytes | undefined;
  /** The field's bytes are not the text as it was typed, or no source says how the printer reads them. */
  readonly isUnchecked?: boolean;
}

export const UNDECODED = "\ufffd";

/** A code page that iconv-lite knows as `encoding`, and that leaves ASCII as it is. */
export function libraryCodePage(name: string, encoding: string): CodePage {
  return {
    name,
    decode: (bytes) => (isAscii(bytes) ? bytes : decodeText(bytes, encoding)),
    encode: (text) => encodeText(text, encoding),
  };
}

export const UTF_8 = libraryCodePage("UTF-8", "utf-8");

export const UTF_16: CodePage = {
  name: "UTF-16",
  decode(bytes) {
    const odd = bytes.length % 2;
    const unit = (pair: Bytes): string => String.fromCharCode((pair.charCodeAt(0) << 8) | pair.charCodeAt(1));
    return bytes.slice(0, bytes.length - odd).replace(/[^]{2}/g, unit) + UNDECODED.repeat(odd);
  },
  encode: (text) => toUtf16(text, "be"),
  isUnchecked: true,
};

/** It is spelt out here because most jobs use it, and iconv-lite is slow to load. */
const UPPER_HALF_OF_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0";

/** The printer's own set: code page 850 with a euro sign, which `LD` can move to another byte. */
export function codePage858(euroByte = 0xd5): CodePage {
  const characters = [...charactersFrom(0, 0x80), ...UPPER_HALF_OF_850];
  characters[euroByte] = "€";
  return tabledCodePage("code page 858", characters.join(""));
}

const JIS_X_0201 = tabledCodePage(
  "JIS X 0201",
  charactersFrom(0, 0x80).replace("\\", "¥") + UNDECODED.repeat(33) + charactersFrom(0xff61, 63) + UNDECODED.repeat(32),
);

const named = new Map([
  ["UTF-8", UTF_8],
  ["858", codePage858()],
  ["201", JIS_X_0201],
]);

/** By the name that `CE` gives it. */
export function codePageNamed(name: string): CodePage {
  if (!named.has(name)) {
    const part = /^8859(\d+)$/.exec(name)?.[1];
    named.set(
      name,
      part
        ? libraryCodePage(`ISO 8859-${part}`, `iso-8859-${part}`)
        : libraryCodePage(`code page ${name}`, `cp${name}`),
    );
  }
  return named.get(name)!;
}

const guessed = new WeakMap<CodePage, CodePage>();

/** For text whose encoding no source gives: UTF-8 if it is valid as that, and else `usual`. */
export function guessedCodePage(usual: CodePage): CodePage {
  const decode = (bytes: Bytes): string => {
    const text = UTF_8.decode(bytes);
    return text.includes(UNDECODED) ? usual.decode(bytes) : text;
  };
  return guessed.get(usual) ?? guessed.set(usual, { ...usual, decode, isUnchecked: true }).get(usual)!;
}

function tabledCodePage(name: string, characters: string): CodePage {
  const keepsAscii = isAscii(characters.slice(0, 0x80));
  return {
    name,
    decode(bytes) {
      if (keepsAscii && isAscii(bytes)) return bytes;
      return bytes.replace(/[^]/g, (byte) => characters[byte.charCodeAt(0)]!);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) {
        const byte = characters.indexOf(text[at]!);
        if (byte < 0) return undefined;
        bytes[at] = byte;
      }
      return toBytes(bytes);
    },
  };
}

function charactersFrom(first: number, count: number): string {
  return String.fromCharCode(...Array.from({ length: count }, (_, index) => first + index));
}
