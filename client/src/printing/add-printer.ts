import { window } from "vscode";
import type { Outcome, PrinterProfile } from "../../../server/src/messages/printing";
import type { Server } from "../server";
import { askUrl, pick, TITLE } from "./ask-url";
import { askPrinter } from "./outcome";
import { savedPrinters, savePrinter } from "./profiles";

type Draft = Omit<PrinterProfile, "name">;

/** Walks through a profile, tests the connection and offers to save it. Undefined if the user backs out. */
export async function addPrinter(server: Server): Promise<PrinterProfile | undefined> {
  const url = await askUrl(server);
  if (!url) return undefined;
  const details = await askDetails(server);
  if (!details) return undefined;
  const tested = await testUntilKept(server, { url, ...details });
  if (!tested) return undefined;

  const { draft, outcome } = tested;
  const [save, once] = ["Save", "Don't Save"];
  const options = { modal: true, detail: outcome.message };
  const choice = await window.showInformationMessage("Save this printer in your settings?", options, save, once);
  if (!choice) return undefined;
  if (choice !== save) return { name: draft.url, ...draft };
  const name = await askName(draft);
  if (!name) return undefined;
  await savePrinter({ name, ...draft });
  return { name, ...draft };
}

const PROTOCOLS = [
  { label: "Standard control codes", description: "the factory setting", controlCodes: "standard" },
  {
    label: "Non-standard control codes",
    description: "{ } ^ in place of STX, ETX and ESC",
    controlCodes: "non-standard",
  },
  { label: "As each job is written", description: "never translated", controlCodes: "as-written" },
] as const;

const FRAMINGS = [
  { label: "Wrap each job in STX and ETX", description: "some printers wait for ever without them", frame: true },
  { label: "Add nothing", frame: false },
];

async function askDetails(server: Server): Promise<Omit<Draft, "url"> | undefined> {
  const models = (await server.ask("sbpl/models", {})).map(({ id, description, isGeneric }) =>
    isGeneric
      ? { label: "Not sure", description: "check each job against its own model", id: undefined }
      : { label: id, description, id },
  );
  const model = await pick(models, "Which model is it? Jobs are checked against it before they are sent.");
  const protocol = model && (await pick(PROTOCOLS, "Which control codes is it set to?"));
  const framing = protocol && (await pick(FRAMINGS, "How are jobs framed?"));
  return framing && { model: model.id, controlCodes: protocol.controlCodes, frame: framing.frame };
}

/** A printer that is switched off can still be kept. A URL that cannot be read cannot. */
async function testUntilKept(server: Server, draft: Draft): Promise<{ draft: Draft; outcome: Outcome } | undefined> {
  const { url } = draft;
  const outcome = await Promise.resolve(askPrinter(server, { name: url, ...draft }, "test")).catch(
    (error: Error) => error,
  );
  if (!(outcome instanceof Error)) {
    if (outcome.kind === "cancelled") return undefined;
    const needsOption = outcome.status?.protocol === "STATUS5" && !/[?&]status=/i.test(url);
    const kept = {
      draft: needsOption ? { ...draft, url: `${url}${url.includes("?") ? "&" : "?"}status=5` } : draft,
      outcome,
    };
    if (outcome.kind !== "failed") return kept;
    const options = { modal: true, detail: outcome.message };
    const choice = await window.showWarningMessage("The test failed.", options, "Change the URL", "Keep It Anyway");
    if (choice !== "Change the URL") return choice && kept;
  }
  const changed = await window.showInputBox({
    title: TITLE,
    value: url,
    prompt: outcome.message,
    ignoreFocusOut: true,
  });
  return changed ? testUntilKept(server, { ...draft, url: changed.trim() }) : undefined;
}

async function askName({ model, url }: Draft): Promise<string | undefined> {
  const taken = savedPrinters().map(({ name }) => name);
  const name = await window.showInputBox({
    title: TITLE,
    prompt: "A name for the printer",
    value: model ?? url.replace(/^\w+:\/\/|\?.*/g, ""),
    ignoreFocusOut: true,
    validateInput: (text) => (taken.includes(text.trim()) ? "Another printer has this name." : undefined),
  });
  return name?.trim();
}
