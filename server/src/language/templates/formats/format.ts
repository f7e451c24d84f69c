import { readDateFormat } from "./date-format";
import { digitMask, fixedPoint, integer } from "./number-formats";
import { unchanged, type Format } from "./types";

/** The format in a placeholder, if it has one. Those of C#, Python and printf are understood. */
export function formatIn(written: string): Format | "unknown" | undefined {
  const printf = /^%\d+\$([-+0,]*)(\d*)(?:\.(\d+))?([a-z])$/i.exec(written);
  if (printf) return /^%\d+\$[sd]$/.test(written) ? undefined : (readPrintf(printf) ?? "unknown");
  const [, alignment, text] = /^\{+[^{},:]*(?:, ?(-?\d+))?(?::(.*?))? *\}+$/.exec(written) ?? [];
  if (alignment === undefined && text === undefined) return undefined;
  const format = text === undefined ? unchanged : (readDotNet(text) ?? readPython(text) ?? readDateFormat(text));
  if (!format) return "unknown";
  return alignment === undefined ? format : padded(format, Math.abs(Number(alignment)), alignment < "0" ? "<" : ">");
}

export const UNKNOWN_FORMAT = "The format is not understood. Such ones as D5, 05d, F2, 0.00 and yyyy-MM-dd are.";

function readDotNet(text: string): Format | undefined {
  const [, kind, digits] = /^([DFNXdfnx])(\d{0,2})$/.exec(text) ?? [];
  // A lone f is Python's, which has six places.
  if (!kind || text === "f") return digitMask(text);
  if (/[DX]/i.test(kind)) return integer({ digits: Number(digits), hex: kind });
  return fixedPoint({ places: Number(digits || 2), isGrouped: /N/i.test(kind) });
}

function readPython(text: string): Format | undefined {
  const match = /^(?:(.)?([<>^]))?(\+)?(0)?(\d{1,3})?(,)?(?:\.(\d{1,2}))?([sdfxX])?$/.exec(text);
  if (!match) return undefined;
  const [, fill, side, plus, zero, width = "0", comma, precision, written] = match;
  const kind = written ?? (!side && zero && !precision ? "d" : "s");
  const flags = `${plus ?? ""}${comma ?? ""}`;
  const format = ofKind(kind === "s" && comma && !precision ? "d" : kind, flags, precision);
  // With no type, Python's alignment and precision depend on what the program's variable is.
  if (!format || (!written && precision) || (!written && !side && !zero && width !== "0")) return undefined;
  return padded(format, Number(width), side ?? (kind === "s" ? "<" : zero ? "=" : ">"), fill ?? zero);
}

function readPrintf([, flags = "", width, precision, kind = ""]: RegExpExecArray): Format | undefined {
  const format = ofKind(kind, flags, precision);
  const [isLeft, isZeros] = [flags.includes("-"), flags.includes("0")];
  return format && padded(format, Number(width), isLeft ? "<" : isZeros ? "=" : ">", isZeros && !isLeft ? "0" : " ");
}

function ofKind(kind: string, flags: string, precision: string | undefined): Format | undefined {
  const style = { isGrouped: flags.includes(","), hasPlus: flags.includes("+") };
  if (/[diuxX]/.test(kind)) return integer({ ...style, digits: Number(precision ?? 0), hex: kind });
  if (/[fF]/.test(kind)) return fixedPoint({ ...style, places: Number(precision ?? 6) });
  if (kind !== "s" || style.hasPlus || style.isGrouped) return undefined;
  return precision === undefined ? unchanged : ({ text }) => [...text].slice(0, Number(precision)).join("");
}

/** `side` is as in Python: "=" pads between a sign and its digits. */
function padded(format: Format, width: number, side: string, fill = " "): Format {
  return (value) => {
    const text = format(value);
    if (typeof text !== "string") return text;
    const missing = Math.max(0, width - [...text].length);
    // An empty cell is not a zero.
    const pad = (count: number): string => (text === "" && fill === "0" ? " " : fill).repeat(count);
    if (side === "=") return text.replace(/^[+-]?/, (sign) => sign + pad(missing));
    const before = side === "<" ? 0 : side === ">" ? missing : missing >> 1;
    return pad(before) + text + pad(missing - before);
  };
}
