import "../platform/node";
import { Command as Program, CommanderError } from "commander";
import { version } from "../../../package.json";
import { Refusal } from "../base/refusal";
import { addCheck } from "./check";
import { addConvert } from "./convert";
import { addDiff } from "./diff";
import { addFormat } from "./format";
import { addImage } from "./image";
import { addModels } from "./models";
import { addPreview } from "./preview/command";
import { addPrinting } from "./printing";
import { addRender } from "./render";
import { addRescale } from "./rescale";
import { tell } from "./terminal";
import { expandWildcards } from "./wildcards";

const WRONG_USAGE = 2;

const program = new Program("sbpl")
  .description("Checks, draws and sends SBPL, the language of SATO label printers.")
  .version(version)
  .exitOverride()
  .hook("preAction", (_, command) => expandWildcards(command))
  .configureOutput({ outputError: (message) => complain(message.replace(/^error: /, "")) });

for (const add of [
  addCheck,
  addRender,
  addPreview,
  addDiff,
  addConvert,
  addFormat,
  addRescale,
  addImage,
  addPrinting,
  addModels,
])
  add(program);

program
  .command("lsp")
  .description("run the language server, for any editor that speaks LSP")
  .requiredOption("--stdio", "talk over standard input and output")
  .option("--clientProcessId <pid>", "exit when this process does")
  .action(async () => void (await import("../lsp/main")));

// A reader such as `head` may leave before all is written. `render` writes nothing there, and opening it is slow.
if (process.argv[2] !== "render") {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") complain(`Cannot write the output: ${error.message}.`);
    process.exit(error.code === "EPIPE" ? process.exitCode : WRONG_USAGE);
  });
}

program.parseAsync().catch((error: unknown) => {
  if (error instanceof Refusal) complain(error.message);
  else if (!(error instanceof CommanderError)) complain(`An internal fault stopped the command: ${String(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : WRONG_USAGE;
});

function complain(message: string): void {
  tell(message.trim().replace(/\s*\n\s*/g, " "));
}
