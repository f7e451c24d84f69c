import { env } from "vscode";
import type { Report } from "../../../server/src/messages/printers";
import type { PrinterAction, PrinterStatus } from "../../../server/src/messages/printing";

/** What was last heard of a printer. */
export interface LastKnown {
  /** "paper end at 10:32". The time is given, since nothing keeps it up to date. */
  readonly words: string;
  readonly needsAttention: boolean;
  readonly message: string;
}

const STATES: Readonly<Record<PrinterStatus["state"], string>> = {
  idle: "no error",
  offline: "offline",
  printing: "printing",
  dispensing: "label not taken",
  parsing: "busy",
  paused: "paused",
  error: "error",
  unknown: "unknown state",
};

export function lastKnownFrom({ kind, message, status }: Report, action: PrinterAction | "send"): LastKnown {
  const time = new Date().toLocaleTimeString(env.language, { timeStyle: "short" });
  const asked =
    action === "status" || action === "test" ? "no status" : action === "send" ? "sent to" : `asked to ${action}`;
  const state = status
    ? (status.error ?? [STATES[status.state], ...status.warnings].join(", "))
    : { done: asked, attention: "needs attention", held: "in error", cancelled: "cancelled", failed: "failed" }[kind];
  const isStopped = status?.state === "offline" || status?.state === "paused";
  return {
    words: `${state} at ${time}`,
    needsAttention: isStopped || (kind !== "done" && kind !== "cancelled"),
    message,
  };
}
