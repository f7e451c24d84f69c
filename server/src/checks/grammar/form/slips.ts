// A beginner's slips, which leave a command malformed for a cause that its first wrong byte does not show.
import type { Repair } from "../../../label/printer/field";
import { startJob } from "../../../language/commands/job";
import { labelSize } from "../../../language/commands/position";
import { lineOrBox } from "../../../language/commands/shapes";
import type { Model } from "../../../language/models/model";
import type { Command, Reading } from "../../../language/parser/command";
import { readCommand } from "../../../language/parser/read-command";
import { readWithoutEscapes } from "../../../language/parser/read-without-escapes";
import { quoted } from "../../../language/source/spell";
import { addEscapes } from "../../source/add-escapes";
import { insertion, respelt } from "../rewrite";
import { codeOf } from "../wording";

export interface Slip {
  /** A sentence that names the cause. */
  readonly complaint: string;
  /** A field goes with it, whatever the command itself is. */
  readonly losesField: boolean;
  mend(command: Command): Repair[];
}

export function slipIn(reading: Reading, model: Model): Slip | undefined {
  return wrongThicknesses(reading, model) ?? textWithoutFont(reading, model) ?? lostEscape(reading, model);
}

export function lostEscape({ body }: Reading, model: Model): Slip | undefined {
  const [first, ...rest] = readWithoutEscapes(body, model) ?? [];
  if (!first || !rest[0]) return undefined;
  const others = rest.length > 1 ? `, and before ${rest.length - 1} more after it` : "";
  return {
    complaint: `An ESC is missing before ${codeOf(rest[0].spec)}${others}, so "${quoted(body, 24)}" is read as one command.`,
    losesField: [first, ...rest].some(({ spec }) => spec.role === "field"),
    mend: ({ start }) => [addEscapes(rest, start + 1)],
  };
}

/** Every model has it. */
const USUAL_FONT = "XM";
const LONGEST_MODIFIER = 20;

function textWithoutFont(reading: Reading, model: Model): Slip | undefined {
  const { body, spec, args } = reading;
  if (!spec || (spec.role !== "modifier" && spec !== startJob && spec !== labelSize)) return undefined;
  // The last number may have taken in digits that are the text's.
  let length = Math.min(body.length - 1, LONGEST_MODIFIER, (args.at(-1)?.end ?? 1 + spec.code.length) - 1);
  const isWhole = ({ spec: own, faults }: Reading): boolean => own === spec && faults.length === 0;
  while (length > 0 && !isWhole(readCommand(body.slice(0, length), model))) length--;
  const text = body.slice(length);
  if (length === 0 || !/[A-Za-z\x80-\xff]|^\d{3}/.test(text)) return undefined;
  // Fonts S, M and U make a command of any word that starts with their letter, so there it is the less likely slip.
  const lost = lostEscape(reading, model);
  if (lost && !/^[SMU][A-Za-z]/.test(text)) return undefined;
  // The outline font is chosen by `$`, and its text follows `$=`.
  const font = spec.code === "$" ? "$=" : USUAL_FONT;
  return {
    complaint: `"${quoted(text, 20)}" follows ${codeOf(spec)} with no font command before it, and there is no default font.`,
    losesField: true,
    mend: (command) => [
      insertion(command.start + 1 + length, { title: `Print it with ${font}` }, font),
      ...(lost?.mend(command) ?? []),
    ],
  };
}

function wrongThicknesses({ spec, body }: Reading, model: Model): Slip | undefined {
  if (spec !== lineOrBox) return undefined;
  const slip = (complaint: string, ...mended: string[]): Slip => ({
    complaint,
    losesField: true,
    mend: (command) => [...new Set(mended)].flatMap((each) => respelt(command, model, `FW${each}`)),
  });
  const [, first, second, length] = /^FW(\d\d)(\d\d)([HV]\d+)$/.exec(body) ?? [];
  if (first) {
    const complaint = `FW has a box's two thicknesses (${first} and ${second}) but a line's one length. A line takes one thickness, and a box both a V and an H.`;
    return slip(complaint, first + length, second! + length);
  }
  const [, only, sizes] = /^FW(\d\d?)(V\d+H\d+|H\d+V\d+)$/.exec(body) ?? [];
  if (!only) return undefined;
  const complaint = `FW has a box's two lengths but a line's one thickness (${only}). A box takes two thicknesses, of 2 digits each.`;
  const padded = /^[1-9]{2}$/.test(only) ? [only.replace(/./g, "0$&") + sizes] : [];
  return slip(complaint, ...padded, only.padStart(2, "0").repeat(2) + sizes);
}
