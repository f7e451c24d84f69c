import { window } from "vscode";
import type { Server } from "../server";

/** Asks which of a data file's records to send, if it has several. Undefined if the user backs out. */
export async function chooseRecords(server: Server, uri: string): Promise<"all" | number[] | undefined> {
  const count = await server.ask("sbpl/countRecords", { uri });
  if (count <= 1) return "all";
  const title = "Send Which Records?";
  const [all, first] = [`All ${count} records`, "The first record"];
  const choice = await window.showQuickPick([all, first, "Choose…"], { title });
  if (choice === undefined) return undefined;
  if (choice === all || choice === first) return choice === all ? "all" : [1];

  const hint = `Give numbers from 1 to ${count}, such as 1-3, 7.`;
  const validateInput = (text: string): string | undefined => (readRanges(text, count) ? undefined : hint);
  const written = await window.showInputBox({ title, prompt: hint, validateInput });
  return written === undefined ? undefined : readRanges(written, count);
}

/** A record that is named twice is still sent once. */
function readRanges(text: string, count: number): number[] | undefined {
  const numbers = new Set<number>();
  for (const range of text.split(",")) {
    const [, from, to = from] = /^\s*(\d+)\s*(?:[-–]\s*(\d+)\s*)?$/.exec(range) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= count)) return undefined;
    for (let number = first; number <= last; number++) numbers.add(number);
  }
  return [...numbers];
}
