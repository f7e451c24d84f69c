import { window } from "vscode";
import { describeModel, type Report } from "../../../server/src/messages/printers";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import { plainText } from "../documents";
import type { Server } from "../server";
import { askPrinter } from "./ask-printer";
import { askUrl, TITLE, type Located } from "./ask-url";
import { savePrinter } from "./profiles";
import { askCodes, askModel, askName, askWholeUrl } from "./questions";

export interface Added {
  readonly printer: PrinterProfile;
  /** Of its test. */
  readonly report: Report;
}

/** Tests a connection, asks what the printer did not tell, and offers to save it. Undefined if the user backs out. */
export async function addPrinter(server: Server, found?: Located): Promise<Added | undefined> {
  const located = found ?? (await askUrl(server));
  const tested = located && (await testUntilKept(server, located.url));
  if (!tested) return undefined;
  const { url, report } = tested;
  const { status, details } = report;

  const candidates = details?.candidates ?? [];
  const model = candidates.length === 1 ? { model: candidates[0] } : await askModel(server, TITLE, candidates);
  // Its answer shows the codes. The other set is never tried: that one's ENQ is the standard code for going offline.
  const isStandard = status && !/[?&]codes=/i.test(url);
  const codes = model && (isStandard ? ({ controlCodes: "standard" } as const) : await askCodes(TITLE));
  if (!codes) return undefined;
  const draft = { url, ...model, ...codes, frame: true };

  const facts = Object.entries(details ? describeModel(details) : {}).map(([name, value]) => `${name}: ${value}`);
  const use = draft.model ? `Jobs will be checked against the ${draft.model}.` : "";
  const detail = [report.message, facts.join("\n"), use].filter(Boolean).join("\n\n");
  const [question, save] = ["Save this printer in your settings?", "Save"];
  const choice = await window.showInformationMessage(question, { modal: true, detail }, save, "Don't Save");
  if (choice !== save) return choice === undefined ? undefined : { printer: { name: url, ...draft }, report };
  const name = await askName(TITLE, located.name || draft.model || url.replace(/^\w+:\/\/|\?.*/g, ""));
  if (!name) return undefined;
  const printer = { ...name, ...draft };
  await savePrinter(printer);
  return { printer, report };
}

/** A printer that is switched off can still be kept. A URL that cannot be read cannot. */
async function testUntilKept(server: Server, url: string): Promise<{ url: string; report: Report } | undefined> {
  const report = await askPrinter(server, { name: url, url }, "test").catch((error: Error) => error);
  if (!(report instanceof Error)) {
    if (report.kind === "cancelled") return undefined;
    const needsOption = report.status?.protocol === "STATUS5" && !/[?&]status=/i.test(url);
    const kept = { url: needsOption ? `${url}${url.includes("?") ? "&" : "?"}status=5` : url, report };
    if (report.kind !== "failed") return kept;
    const options = { modal: true, detail: report.message };
    const choice = await window.showWarningMessage("The test failed.", options, "Change the URL", "Keep It Anyway");
    if (choice !== "Change the URL") return choice && kept;
  }
  const changed = await askWholeUrl(TITLE, url, plainText(report.message));
  return changed && testUntilKept(server, changed.url);
}
