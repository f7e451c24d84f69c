import { ETX, STX, type Bytes } from "../../../base/bytes";
import { countBefore, spanAt } from "../../../base/span";
import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import type { Command, Stretch } from "../../../language/parser/command";
import type { Check, Finding } from "../../check";
import { removal } from "../rewrite";

export const unbalancedFraming: Check = {
  code: "unbalanced-framing",
  severity: "warning",
  summary: "An STX without its ETX, an ETX without its STX, or either inside a job.",
  explanation:
    "STX goes before a job's `A`, and ETX after its `Z`. Some printers wait for the ETX before they print. A file needs neither, because sending wraps each job that lacks them.",
  follow() {
    const frame: Frame = {};
    return {
      next: (analysis) =>
        analysis.gaps.length > 0 ? marksIn(analysis, frame) : pass(frame, analysis, 0, analysis.commands.length),
      end: () => frame.open && [unclosed(frame.open, frame)],
    };
  },
};

/** What has come since the last STX or ETX, which may have been many jobs ago. */
interface Frame {
  open?: { readonly at: Stretch; readonly etx: Bytes };
  first?: Command;
  last?: { readonly command: Command; readonly analysis: Analysis };
}

/** Notes the commands from one index to another. */
function pass(frame: Frame, analysis: Analysis, from: number, to: number): undefined {
  if (from === to) return;
  frame.first ??= analysis.commands[from];
  frame.last = { command: analysis.commands[to - 1]!, analysis };
}

function* marksIn(analysis: Analysis, frame: Frame): Iterable<Finding> {
  const { commands, gaps, isFirst, stoppedAt, wire, codes, passage } = analysis;
  if (isFirst && commands.length === 0) return;
  let passed = 0;
  const passTo = (offset: number): void => {
    const count = countBefore(commands.length, (index) => commands[index]!.start, offset);
    pass(frame, analysis, passed, count);
    passed = count;
  };
  for (const { kind, start, end } of gaps) {
    if (kind !== "stx" && kind !== "etx") continue;
    passTo(start);
    for (let offset = start; offset < end; offset++) {
      const at = { start: offset, end: offset + 1, passage };
      if (kind === "stx" && frame.open) yield unclosed(frame.open, frame);
      if (kind === "etx" && !frame.open) yield unopened(at, frame, analysis);
      else if (isInsideJob(offset, analysis)) {
        yield { at, message: `This ${kind.toUpperCase()} is inside a job. STX goes before A, and ETX after Z.` };
      }
      frame.open = kind === "stx" ? { at, etx: wire.bytes[offset] === STX ? ETX : codes.etx } : undefined;
      frame.first = frame.last = undefined;
    }
  }
  passTo(wire.bytes.length);
  if (stoppedAt !== undefined) frame.open = undefined;
}

function isInsideJob(offset: number, { printout }: Analysis): boolean {
  const job = spanAt(printout.jobs, offset);
  return job?.opening !== undefined && job.closing !== undefined;
}

function unclosed({ at, etx }: NonNullable<Frame["open"]>, { last }: Frame): Finding {
  const canAdd = last && !isInsideJob(last.command.end, last.analysis);
  return {
    at,
    message: "No ETX closes this STX. Some printers wait for it, and print nothing until it comes.",
    fixes: [...(canAdd ? [adding("ETX", etx, last.command, "end")] : []), removal(at, { title: "Remove this STX" })],
  };
}

function unopened(at: Stretch, { first }: Frame, analysis: Analysis): Finding {
  const stx = analysis.wire.bytes[at.start] === ETX ? STX : analysis.codes.stx;
  const canAdd = first && !isInsideJob(at.start, analysis);
  return {
    at,
    message: "No STX comes before this ETX. Some printers ignore a job that no STX opens.",
    fixes: [...(canAdd ? [adding("STX", stx, first, "start")] : []), removal(at, { title: "Remove this ETX" })],
  };
}

function adding(name: string, bytes: Bytes, beside: Command, side: "start" | "end"): Repair {
  const at = { start: beside[side], end: beside[side], passage: beside.passage };
  return { title: `Add ${name}`, isSafe: true, edits: [{ at, bytes }] };
}
