import { Option, type Command as Program } from "commander";
import { VIRTUAL_STATES } from "../../messages/printing";
import { formatFlag, wholeNumber } from "../flags";
import { withJobFlags } from "../read-job";
import type { EmulateFlags } from "./emulate";
import type { SendFlags } from "./send";
import type { StatusFlags } from "./status";

const URL_HELP = "tcp://HOST[:9100], lpd://HOST/QUEUE, serial://PORT?baud=9600, queue://NAME or file://PATH";

/** Each command is loaded when it runs, so that the others do not pay for sockets and child processes. */
export function addPrinting(program: Program): void {
  withJobFlags(program.command("send"))
    .description("check a job and send it to a printer")
    .argument("<file>", "the job, or - for standard input")
    .requiredOption("--to <url>", URL_HELP)
    .option("--force", "send even if the job has errors or the printer reports one")
    .action(async (file: string, flags: SendFlags) => (await import("./send")).sendFile(file, flags));

  program
    .command("status")
    .description("ask a printer how it is")
    .requiredOption("--to <url>", "tcp://HOST[:9100] or serial://PORT?baud=9600")
    .option("--model <id>", "the printer model, on which some replies depend")
    .addOption(formatFlag())
    .action(async (flags: StatusFlags) => (await import("./status")).showStatus(flags));

  program
    .command("emulate")
    .description("run a virtual printer that writes a PNG for each label")
    .option("--port <number>", "the TCP port; 0 takes any free one", wholeNumber(0, 65_535), 9100)
    .requiredOption("--out <folder>", "where the labels go")
    .option("--model <id>", "the printer model to play")
    .option("--host <address>", "where to listen, instead of loopback")
    .addOption(new Option("--state <state>", "the state to start in").choices(VIRTUAL_STATES).default("ready"))
    .option("--interactive", "take a new state from each line of standard input")
    .action(async (flags: EmulateFlags) => (await import("./emulate")).emulate(flags));
}
