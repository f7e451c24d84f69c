// The questions about a profile that Add Printer and Edit Printer share. Each gives undefined if the user backs out.
import { QuickPickItemKind, window } from "vscode";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import type { Server } from "../server";
import { pick } from "./ask-url";
import { savedPrinters } from "./profiles";

type Part<Key extends keyof PrinterProfile> = Pick<PrinterProfile, Key> | undefined;

/** The models that fit the printer's answers come first. */
export async function askModel(server: Server, title: string, likely: readonly string[] = []): Promise<Part<"model">> {
  const models = (await server.ask("sbpl/models", {})).map(({ id, description, isGeneric }) =>
    isGeneric
      ? { label: "Not sure", description: "check each job against its own model", id: undefined }
      : { label: id, description, id },
  );
  const heading = (label: string): { label: string; kind: QuickPickItemKind; id?: string } => ({
    label,
    kind: QuickPickItemKind.Separator,
  });
  const fitting = models.filter(({ id }) => id !== undefined && likely.includes(id));
  const others = models.filter((model) => !fitting.includes(model));
  const items = fitting.length > 0 ? [heading("fit its answers"), ...fitting, heading("others"), ...others] : others;
  const choice = await pick(items, "Which model is it? Jobs are checked against it before they are sent.", title);
  return choice && { model: choice.id };
}

const CODES = [
  { label: "Standard control codes", description: "the factory setting", controlCodes: "standard" },
  {
    label: "Non-standard control codes",
    description: "{ } ^ in place of STX, ETX and ESC",
    controlCodes: "non-standard",
  },
  { label: "As each job is written", description: "never translated", controlCodes: "as-written" },
] as const;

export async function askCodes(title: string): Promise<Part<"controlCodes">> {
  const choice = await pick(CODES, "Which control codes is it set to?", title);
  return choice && { controlCodes: choice.controlCodes };
}

const FRAMINGS = [
  { label: "Wrap each job in STX and ETX", description: "some printers wait for ever without them", frame: true },
  { label: "Add nothing", frame: false },
];

export async function askFraming(title: string): Promise<Part<"frame">> {
  const choice = await pick(FRAMINGS, "How are jobs framed?", title);
  return choice && { frame: choice.frame };
}

export async function askName(title: string, value: string, own?: string): Promise<Part<"name">> {
  const isTaken = (text: string): boolean => text !== own && savedPrinters().some(({ name }) => name === text);
  const validateInput = (text: string): string | undefined =>
    isTaken(text.trim()) ? "Another printer has this name." : undefined;
  const options = { title, prompt: "A name for the printer", value, ignoreFocusOut: true, validateInput };
  const name = (await window.showInputBox(options))?.trim();
  return name ? { name } : undefined;
}

export async function askWholeUrl(title: string, value: string, prompt: string): Promise<Part<"url">> {
  const url = (await window.showInputBox({ title, value, prompt, ignoreFocusOut: true }))?.trim();
  return url ? { url } : undefined;
}
