import { toBuffer, toBytes, type Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { downloadControlCodes } from "../../language/commands/protocol";
import { spanIn } from "../../language/parser/command";
import { STANDARD_CODES, type ControlCodes } from "../../language/parser/control-codes";
import { Lines } from "../../language/source/lines";
import { quoted } from "../../language/source/spell";
import type { PlacedPassage } from "../../language/templates/placed-passage";

/** The codes that act wherever they stand, but for counted data. */
const ACTIVE = ["stx", "etx", "esc", "enq", "can"] as const;

/** The bytes in other control codes. Each code is one byte, so no offset changes. */
export function translate(passage: PlacedPassage, target: ControlCodes): Bytes {
  const { wire, commands, gaps, codes, uses, source } = passage;
  const { bytes } = wire;
  if (codes.esc === target.esc && commands.every(({ start }) => bytes[start] === target.esc)) return bytes;
  if (uses.has(downloadControlCodes) || passage.passage.codesBefore !== codes) {
    throw new Refusal("The job sets its own control codes with LD, so it can only be sent as written.");
  }
  const translated = toBuffer(bytes);
  const put = (code: Bytes, at: number): void => void (translated[at] = code.charCodeAt(0));
  const active = new Map(ACTIVE.map((name) => [target[name], name.toUpperCase()]));
  const refuseCodesIn = (start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      if (!active.has(bytes[at]!)) continue;
      const { line } = new Lines(source.text).positionOf(wire.map.toSource({ start: at, end: at + 1 }).start);
      throw new Refusal(
        `Line ${line} holds "${quoted(bytes[at]!)}", which is ${active.get(bytes[at]!)} in the printer's ` +
          `control codes. The job cannot be translated to them.`,
      );
    }
  };

  for (const command of commands) {
    const { start, end, reading } = command;
    if (bytes[start] === target.esc) continue;
    const own = bytes[start] === STANDARD_CODES.esc ? STANDARD_CODES : codes;
    put(target.esc, start);
    const named = (["offline", "nul"] as const).find((name) => own[name] === reading.body[0]);
    if (named) put(target[named], start + 1);
    const data = reading.args.find(({ parameter }) => parameter.kind === "counted");
    const counted = data ? spanIn(command, data) : { start: end, end };
    refuseCodesIn(start + (named ? 2 : 1), counted.start);
    refuseCodesIn(counted.end, end);
  }
  for (const { kind, start, end } of gaps) {
    if (kind === "stray") refuseCodesIn(start, end);
    if (kind !== "stx" && kind !== "etx" && kind !== "status-request") continue;
    for (let at = start; at < end; at++) {
      const name = ACTIVE.find((each) => bytes[at] === codes[each] || bytes[at] === STANDARD_CODES[each]);
      if (name) put(target[name], at);
    }
  }
  return toBytes(translated);
}
