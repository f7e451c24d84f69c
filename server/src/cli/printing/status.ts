import { modelNamed } from "../../core/open";
import { describeModel, type PrinterDetails } from "../../messages/printers";
import type { PrinterAction } from "../../messages/printing";
import { control, refuseIfOneWay } from "../../transport/control";
import { readDestination } from "../../transport/destination";
import { fail, visible } from "../terminal";
import { untilInterrupted } from "./interruption";

export interface PrinterFlags {
  readonly to: string;
  readonly model?: string;
  readonly format: "text" | "json";
  readonly details?: boolean;
}

export async function showStatus(flags: PrinterFlags): Promise<void> {
  const { message, status, details } = await ask(flags.details ? "test" : "status", flags);
  if (flags.format === "json") {
    console.log(JSON.stringify({ ...(status ?? { state: null }), message, details }, null, 2));
  } else {
    for (const line of [...(status ? [message] : []), ...(details ? linesOf(details) : [])]) console.log(visible(line));
  }
  if (!status) fail(message);
  else if (status.error) process.exitCode = 1;
}

export async function commandPrinter(action: "pause" | "resume" | "cancel", flags: PrinterFlags): Promise<void> {
  const { kind, message } = await ask(action, flags);
  if (kind === "done") console.log(visible(message));
  else fail(message);
}

function ask(action: PrinterAction, flags: Omit<PrinterFlags, "format">): ReturnType<typeof control> {
  const [destination, model] = [readDestination({ url: flags.to }), modelNamed(flags.model)];
  refuseIfOneWay(destination);
  // The option is about sends. Here the user has asked in so many words.
  const asked = destination.status === "off" ? { ...destination, status: "on" as const } : destination;
  return untilInterrupted((signal) => control(action, asked, model, { signal }));
}

function linesOf(details: PrinterDetails): string[] {
  const { counters, settings, other, notes } = details;
  const groups = Object.entries({ Counters: counters, Settings: settings, Other: other });
  return [
    ...Object.entries(describeModel(details)).map(([name, value]) => `${name}: ${value}`),
    ...groups.flatMap(([title, facts]) => {
      const lines = Object.entries(facts).map(([name, value]) => `  ${name}: ${value}`);
      return lines.length > 0 ? [`${title}:`, ...lines] : [];
    }),
    ...notes,
  ];
}
