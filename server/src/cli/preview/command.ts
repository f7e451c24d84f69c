import type { Command as Program } from "commander";
import { withJobFlags } from "../read-job";
import type { PreviewFlags } from "./preview-file";

/** The command is loaded when it runs, so that the others do not pay for a web server. */
export function addPreview(program: Program): void {
  withJobFlags(program.command("preview"))
    .description("show a job's labels in the browser, and redraw them whenever it is saved")
    .argument("<file>", "the job, a program that builds it, or - for standard input")
    .option("--size <size>", "the stock, for jobs with no A1, such as 100x50mm")
    .option("--no-open", "only print the page's address")
    .action(async (file: string, flags: PreviewFlags) => (await import("./preview-file")).previewFile(file, flags));
}
