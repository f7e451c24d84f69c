import { commands, window, type Uri } from "vscode";
import { targetDocument, offsetIn } from "../documents";
import { targetName } from "./target";

const MOST_COPIES = 999_999;

/** Asks how many copies of one job to print, and sends that many, whatever its `Q` says. */
export async function sendCopies(uri?: Uri | string, given?: unknown, options?: object): Promise<void> {
  const document = await targetDocument(uri);
  const { version } = document;
  const offset = offsetIn(document, given);
  const isCount = (text: string): boolean =>
    /^\s*\d+\s*$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_COPIES;
  const written = await window.showInputBox({
    title: `Send Copies to ${targetName(document.uri) ?? "Printer"}`,
    prompt: "How many copies? The number replaces the job's quantity in what is sent, and not in the file.",
    validateInput: (text) => (isCount(text) ? undefined : `Give a whole number from 1 to ${MOST_COPIES}.`),
  });
  if (written === undefined || !isCount(written)) return;
  if (document.version !== version)
    throw new Error("The file changed in the meantime, so nothing was sent. Try again.");
  await commands.executeCommand("sbpl.sendJob", document.uri, offset, { ...options, copies: Number(written) });
}
