// Decides what each unknown value is in its command: a placeholder, an offset that is taken as 0, or a gap.
import { ESC, type Bytes } from "../../../base/bytes";
import { toUtf8 } from "../../../base/unicode";
import { GENERIC } from "../../models/models";
import { countedContentOf, type Placeholder, type Reading } from "../../parser/command";
import { readCommand } from "../../parser/read-command";
import { holeFor, holesIn, replaceMatches, slicer } from "../evaluator/text";
import { HOLE, type Hole, type Piece, type Text } from "../evaluator/values";

/** One command, or what comes before the first, as far as it can be known. */
export interface Settled {
  readonly pieces: readonly Piece[];
  /** What stands for commands that we cannot see. The rest of the command is left out with it. */
  readonly gap?: Piece;
  /** A position whose unknown offset is taken as 0, with the digits that it then has. */
  readonly offset?: readonly [hole: Hole, digits: string];
  /** A number or a choice is a placeholder, so the label's layout is not known. */
  readonly hasUnknownSetting?: boolean;
}

/** Names that suggest commands rather than data. */
const COMMANDS = /c(?:om)?m(?:an)?d|sbpl|body|header|footer|fields|logo|graphic|section|block/i;

/** Text that a later `Replace` may fill, in forms that a template's placeholders do not have. */
export const TOKEN = /(?<=[^\x1b])(?:%[-\d.]*[sd]|\{\}|[#%$@[<{(~]+[\p{L}_][\p{L}\d_]+|[A-Z]{2,}_[A-Z\d]|__|[a-z]{3})/u;

export function placeholderFor({ value, format = "" }: Hole): Bytes {
  const name = value.name.replace(/[^\p{L}\p{N}_.]+/gu, "_").replace(/^[._]+(?=.)|[._]+$/g, "");
  return `{${toUtf8(
    [...name]
      .slice(-(/^[\w.]*$/.test(name) ? 60 : 20))
      .join("")
      .replace(/^\./, "") || "value",
  )}${format}}`;
}

/** `offsets` are the variables that some position of the job adds a constant to. */
export function settle(command: Text, offsets: ReadonlySet<string>, isFinal: boolean): Settled {
  const { flat, pieces } = command;
  const holes = holesIn(command);
  if (!flat.startsWith(ESC)) return { pieces: pieces.filter(({ kind }) => kind !== "hole"), gap: holes[0] };
  if (holes.length === 0) {
    const isUnfilled =
      !isFinal &&
      flat.length < 200 &&
      TOKEN.test(flat) &&
      !/\{[\w$]|@\w+@|%\d+\$|\^\d+\$/.test(flat) &&
      read(command).isDropped;
    const filled = isUnfilled ? withTokensAsHoles(command) : command;
    return filled === command ? { pieces } : settle(filled, offsets, true);
  }
  const slice = slicer(command);
  let [kept, at] = [command, -1];
  const gap = holes.find((hole) => startsGap(hole, slice(0, (at = flat.indexOf(HOLE, at + 1))), flat.slice(at + 1)));
  if (gap) kept = slice(0, at);
  const [only, other] = holesIn(kept);
  const assumed =
    only?.value.assumed ??
    (only && !only.value.computedAt && only.value.inputs.some((name) => offsets.has(name)) ? 0 : -1);
  if (only && !other && assumed >= 0 && /^\x1b[HV]0*\ufffc\s*$/.test(kept.flat)) {
    const width = Number(/\d+$/.exec(only.format ?? "")?.[0] ?? 0);
    const digits = String(Math.round(assumed)).padStart(only.format?.startsWith(":F") ? 0 : width, "0");
    return { pieces: kept.pieces, gap, offset: [only, digits], hasUnknownSetting: true };
  }
  const reading = read(kept);
  const isUnreadable =
    !reading.spec ||
    (reading.isDropped && (gap !== undefined || reading.faults.length === 0)) ||
    holdsUnknownBytes(reading, holesIn(kept).length);
  if (isUnreadable) return { pieces: [], gap: gap ?? holes.at(-1) };
  const isData = ({ parameter }: Reading["args"][number]): boolean =>
    parameter.kind === "text" || parameter.kind === "counted";
  const hasUnknownSetting =
    reading.args.some((each) => each.hasPlaceholder && !isData(each)) &&
    reading.args.at(-1)?.parameter.kind !== "counted";
  return { pieces: kept.pieces, gap, hasUnknownSetting };
}

/** No sample can stand for a picture. */
function holdsUnknownBytes(reading: Reading, holes: number): boolean {
  const isBinary = countedContentOf(reading) === "binary";
  return reading.placeholders.length < holes || (isBinary && holes > 0);
}

function withTokensAsHoles(command: Text): Text {
  const token =
    /(?<=[^\x1b])(?:%[-\d.]*[sd]|\{\}|[#%$@[<{(~_]+(\p{L}[\p{L}\d_]*)[#%$@\]>})~]*)|(?<=^\x1b[QHV])([a-z]{3}\w*|[A-Z]+_\w+)/gu;
  return replaceMatches(command, token, ([, marked, bare], { pieces }) => {
    const name = (marked ?? bare ?? "value").replace(/_+$/, "");
    const { start, trail } = pieces[0]!;
    return holeFor({ kind: "unknown", name, inputs: [] }, { start, end: Math.max(start, pieces.at(-1)!.end), trail });
  });
}

function startsGap({ value, standsAlone }: Hole, before: Text, after: string): boolean {
  if (value.isGap || before.flat === ESC || /^\x1bZ|[\r\n\x03]$/.test(before.flat)) return true;
  const { args, faults, isDropped, spec } = read(before);
  const last = args.at(-1);
  if (!spec || isDropped || faults.length > 0) return false;
  if (last?.parameter.kind !== "text" && last?.parameter.kind !== "counted") {
    // The command is whole without it, unless these are the zeros that pad it.
    return (
      !/^0{1,3}$/.test(last?.text ?? "") &&
      !/,$/.test(before.flat) &&
      (last !== undefined || /^\x1b[A&/]$/.test(before.flat))
    );
  }
  const isLast = /^[\ufffc\s]*$/.test(after);
  const hasData = !/^(?:>[GHIF]|\*)*$/.test(last.text);
  return (
    isLast &&
    hasData &&
    (COMMANDS.test(value.name) || (standsAlone === true && value.isCall === true && !/[\s:#=-]$/.test(last.text)))
  );
}

function read(command: Text): Reading {
  const placeholders: Placeholder[] = [];
  let bytes = "";
  for (const piece of command.pieces) {
    const start = bytes.length;
    bytes += piece.kind === "hole" ? "{value}" : toUtf8(piece.text);
    if (piece.kind === "hole") placeholders.push({ name: "value", start, end: bytes.length });
  }
  return readCommand(bytes.slice(1).replace(/[\r\n\x02\x03]+$/, ""), GENERIC, placeholders);
}
