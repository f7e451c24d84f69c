import type { Analysis } from "../../../label/analysis";
import type { Repair } from "../../../label/printer/field";
import { ETX, STX } from "../../../language/bytes";
import { lastAtOrBefore, spanAt, type Span } from "../../../language/span";
import type { Check, Finding } from "../../check";
import { removal } from "../rewrite";

export const unbalancedFraming: Check = {
  code: "unbalanced-framing",
  severity: "warning",
  summary: "An STX without its ETX, an ETX without its STX, or either inside a job.",
  explanation:
    "STX goes before a job's `A`, and ETX after its `Z`. Some printers wait for the ETX before they print. A file needs neither, because sending wraps each job that lacks them.",
  *find(analysis) {
    if (analysis.commands.length === 0) return;
    let open: Span | undefined;
    let frameStart = 0;
    for (const { kind, start, end } of analysis.gaps) {
      if (kind !== "stx" && kind !== "etx") continue;
      for (let at = start; at < end; at++) {
        const byte = { start: at, end: at + 1 };
        if (kind === "stx" && open) yield unclosed(open, at, analysis);
        if (kind === "etx" && !open) yield unopened(byte, frameStart, analysis);
        else if (isInsideJob(at, analysis)) yield inside(byte, kind.toUpperCase());
        [open, frameStart] = [kind === "stx" ? byte : undefined, at];
      }
    }
    if (open && analysis.stoppedAt === undefined) yield unclosed(open, analysis.wire.bytes.length, analysis);
  },
};

function isInsideJob(offset: number, { printout }: Analysis): boolean {
  const job = spanAt(printout.jobs, offset);
  return job?.opening !== undefined && job.closing !== undefined;
}

function inside(byte: Span, name: string): Finding {
  return { at: byte, message: `This ${name} is inside a job. STX goes before A, and ETX after Z.` };
}

function unclosed(stx: Span, frameEnd: number, analysis: Analysis): Finding {
  const last = analysis.commands[lastCommandAt(frameEnd, analysis)];
  const etx = analysis.wire.bytes[stx.start] === STX ? ETX : analysis.codes.etx;
  const isEmpty = !last || last.start < stx.start;
  const add = isEmpty || isInsideJob(last.end, analysis) ? [] : [adding("ETX", etx, last.end)];
  return {
    at: stx,
    message: "No ETX closes this STX. Some printers wait for it, and print nothing until it comes.",
    fixes: [...add, removal(stx, { title: "Remove this STX" })],
  };
}

function unopened(etx: Span, frameStart: number, analysis: Analysis): Finding {
  const first = analysis.commands[lastCommandAt(frameStart - 1, analysis) + 1];
  const stx = analysis.wire.bytes[etx.start] === ETX ? STX : analysis.codes.stx;
  const isEmpty = !first || first.start > etx.start;
  const add = isEmpty || isInsideJob(etx.start, analysis) ? [] : [adding("STX", stx, first.start)];
  return {
    at: etx,
    message: "No STX comes before this ETX. Some printers ignore a job that no STX opens.",
    fixes: [...add, removal(etx, { title: "Remove this ETX" })],
  };
}

function lastCommandAt(offset: number, { commands }: Analysis): number {
  return lastAtOrBefore(commands.length, (index) => commands[index]!.start, offset);
}

function adding(name: string, bytes: string, offset: number): Repair {
  return { title: `Add ${name}`, isSafe: true, edits: [{ at: { start: offset, end: offset }, bytes }] };
}
