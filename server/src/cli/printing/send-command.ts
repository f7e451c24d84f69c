import type { Command as Program } from "commander";
import { formatFlag } from "../flags";
import { withJobFlags } from "../read-job";
import type { SendFlags } from "./send";

const URL_HELP = "tcp://HOST[:9100], lpd://HOST/QUEUE, serial://PORT?baud=9600, queue://NAME or file://PATH";

/** The command is loaded when it runs, so that the others do not pay for sockets and child processes. */
export function addSend(program: Program): void {
  withJobFlags(program.command("send"))
    .description("check a job and send it to a printer")
    .argument("<file>", "the job, or - for standard input")
    .requiredOption("--to <url>", URL_HELP)
    .option("--force", "send even if the job has errors or the printer reports one")
    .option("--wait", "at paper end or another error, wait for the printer and go on")
    .addOption(formatFlag())
    .action(async (file: string, flags: SendFlags) => (await import("./send")).sendFile(file, flags));
}
