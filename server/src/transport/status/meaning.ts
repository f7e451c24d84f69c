import type { Bytes } from "../../base/bytes";
import { fromUtf8 } from "../../base/unicode";
import { forModel, type ByModel, type Model } from "../../language/models/model";
import { coverError, supplyError, supplyWarning } from "../../language/models/status-wording";
import type { PrinterStatus } from "../../messages/printing";
import { counted } from "../../messages/wording";

/** Reads what lies between a reply's STX and ETX. Its length tells the protocols apart. */
export function readStatus(reply: Bytes, model: Model): PrinterStatus {
  if (reply.length === 20) {
    const code = reply.slice(12, 14);
    const job = { labelsLeft: Number(reply.slice(14)) || 0, jobId: textOf(reply.slice(7, 12)), jobName: null };
    return { protocol: "STATUS5", code, ...conditionOfPair(code), ...job };
  }
  return {
    protocol: reply.length === 9 ? "STATUS3" : "STATUS4",
    code: reply[2]!,
    ...conditionOfCharacter(reply[2]!, model),
    labelsLeft: Number(reply.slice(3, 9)) || 0,
    jobId: textOf(reply.slice(0, 2)),
    jobName: textOf(reply.slice(9)),
  };
}

/** Words to follow a printer's name: "is printing, with 3 labels left". */
export function describeStatus({ state, code, error, warnings, labelsLeft, jobId, jobName }: PrinterStatus): string {
  const doing = { ...STATE_WORDS, error: `reports an error: ${error}`, unknown: `reports an unknown state, "${code}"` };
  const job = jobName ? ` of job "${jobName}"` : jobId ? ` of job ${jobId}` : "";
  const left = labelsLeft > 0 ? `, with ${counted(labelsLeft, "label")}${job} left` : "";
  return doing[state] + left + (warnings.length > 0 ? ` (${warnings.join("; ")})` : "");
}

const STATE_WORDS = {
  offline: "is offline, and prints nothing until it is put online",
  // Not "ready": an idle WS4 answers the same with its head open.
  idle: "is online and reports no error",
  printing: "is printing",
  dispensing: "is waiting for a label to be taken",
  parsing: "is working on a job",
  paused: "is paused",
};

type Condition = Pick<PrinterStatus, "state" | "error" | "warnings">;

export const BUFFER_WARNING = "buffer nearly full";

/**
 * Each row's characters are: fine, a supply near its end, the buffer nearly full, both, paused; and then the first
 * four again with a low battery.
 */
const ROWS = [
  ["offline", "012345678"],
  ["idle", 'ABCDE!"#$'],
  ["printing", "GHIJK%&'("],
  ["dispensing", "MNOPQ)*+,"],
  ["parsing", "STUVW-./@"],
] as const;

const ERRORS: Readonly<Record<string, ByModel<string>>> = {
  a: "receive buffer overflow",
  b: "head open",
  c: "paper end",
  d: supplyError,
  e: "media error",
  f: "sensor error or paper jam",
  g: "print head fault",
  h: coverError,
  i: "memory card error",
  j: "cutter error",
  k: "an error that only its display names",
  l: "cutter sensor error",
  m: "stacker full",
  o: "RFID tag error",
  p: "RFID tag protected",
  q: "battery error",
};

function conditionOfCharacter(code: string, model: Model): Condition {
  if (/[a-z]/.test(code)) return failed(forModel(ERRORS[code] ?? `code "${code}"`, model));
  const row = ROWS.find(([, characters]) => characters.includes(code));
  if (!row) return { state: "unknown", error: null, warnings: [] };
  const column = row[1].indexOf(code);
  if (column > 4) {
    return {
      state: row[0],
      error: null,
      warnings: ["battery low", ...flagged(column - 5, ["ribbon near end", BUFFER_WARNING])],
    };
  }
  const state = column === 4 && row[0] !== "offline" ? "paused" : row[0];
  return { state, error: null, warnings: flagged(column, [supplyWarning(model), BUFFER_WARNING]) };
}

const STATUS_5_STATES = ["offline", "idle", "printing", "dispensing", "parsing", "error", "paused"] as const;

const STATUS_5_ERRORS: Readonly<Record<string, string>> = {
  A: "machine error",
  B: "flash memory error",
  C: "head open",
  D: "paper end",
  E: "ribbon end",
  F: "sensor error",
  G: "print head fault",
  H: "memory read or write error",
  I: "memory full",
  J: "cutter error",
  K: "calendar error",
  L: "kanji data error",
  O: "RFID tag error",
  P: "RFID tag protected",
  Q: "wrong BCC",
  R: "wrong item number",
  S: "media error",
  U: "an error that only its display names",
  V: "barcode check failed",
  W: "barcode reader error",
};

function conditionOfPair([digit, detail = ""]: string): Condition {
  const state = STATUS_5_STATES[Number(digit)] ?? "unknown";
  if (state === "error") return failed(STATUS_5_ERRORS[detail] ?? `code "${detail}"`);
  const warnings = flagged(Number(detail), ["ribbon near end", BUFFER_WARNING, "labels near end"]);
  return { state, error: null, warnings };
}

function failed(error: string): Condition {
  return { state: "error", error, warnings: [] };
}

function flagged(mask: number, meanings: readonly string[]): string[] {
  return meanings.filter((_, bit) => mask & (1 << bit));
}

/** With no job, a printer sends blanks or stars. */
function textOf(field: Bytes): string | null {
  const text = printable(field);
  return /^\**$/.test(text) ? null : text;
}

/** What a printer says is untrusted, so it loses the characters that act on a terminal or reorder a line. */
export function printable(bytes: Bytes): string {
  return fromUtf8(bytes)
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, " ")
    .trim();
}
