import { InvalidArgumentError, Option, type Command as Program } from "commander";
import { STATUS_PROTOCOLS, VIRTUAL_STATES, type StatusProtocol } from "../../messages/printers";
import { formatFlag, wholeNumber } from "../flags";
import type { DiscoverFlags } from "./discover";
import type { EmulateFlags } from "./emulate";
import { addSend } from "./send-command";
import type { PrinterFlags } from "./status";

const COMMANDS = [
  ["pause", "make a printer stop printing, and keep its jobs"],
  ["resume", "make a paused printer go on"],
  ["cancel", "make a printer drop all its jobs"],
] as const;

/** Each command is loaded when it runs, so that the others do not pay for sockets and child processes. */
export function addPrinting(program: Program): void {
  addSend(program);

  withPrinterFlags(program.command("status"))
    .description("ask a printer how it is")
    .option("--details", "also ask for its model, resolution, firmware, counters and settings")
    .addOption(formatFlag())
    .action(async (flags: PrinterFlags) => (await import("./status")).showStatus(flags));

  for (const [action, description] of COMMANDS) {
    withPrinterFlags(program.command(action))
      .description(description)
      .action(async (flags: PrinterFlags) => (await import("./status")).commandPrinter(action, flags));
  }

  program
    .command("discover")
    .description("list the SATO printers that answer on the network")
    .option("--address <host[:port]>", "ask this printer or network, instead of broadcasting")
    .addOption(formatFlag())
    .action(async (flags: DiscoverFlags) => (await import("./discover")).listPrinters(flags));

  program
    .command("emulate")
    .description("run a virtual printer that writes a PNG for each label")
    .option("--port <number>", "the TCP port; 0 takes any free one", wholeNumber(0, 65_535), 9100)
    .option("--out <folder>", "where the labels go; it is needed unless you say --preview")
    .option("--preview", "show the labels in the browser as they arrive")
    .option("--no-open", "with --preview, only print the page's address")
    .option("--model <id>", "the printer model to play")
    .option("--host <address>", "where to listen, instead of loopback")
    .addOption(new Option("--state <state>", "the state to start in").choices(VIRTUAL_STATES).default("ready"))
    .option("--protocol <name>", "answer only in STATUS3, STATUS4 or STATUS5", readProtocol)
    .option(
      "--speed [inches]",
      "print at the jobs' own speed, or so many inches a second, from a small buffer",
      readSpeed,
    )
    .option("--interactive", "take a new state from each line of standard input")
    .action(async (flags: EmulateFlags) => (await import("./emulate")).emulate(flags));
}

function withPrinterFlags(command: Program): Program {
  return command
    .requiredOption("--to <url>", "tcp://HOST[:9100] or serial://PORT?baud=9600")
    .option("--model <id>", "the printer model, on which some replies depend");
}

/** In any letter case, or as its digit alone. */
function readProtocol(text: string): StatusProtocol {
  const protocol = STATUS_PROTOCOLS.find((name) => name === text.toUpperCase() || name === `STATUS${text}`);
  if (!protocol) throw new InvalidArgumentError(`It must be one of ${STATUS_PROTOCOLS.join(", ")}.`);
  return protocol;
}

function readSpeed(text: string): number {
  if (Number(text) >= 0.1 && Number(text) <= 1000) return Number(text);
  throw new InvalidArgumentError("It must be from 0.1 to 1000 inches a second.");
}
