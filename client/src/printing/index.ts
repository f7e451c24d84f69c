import type { ExtensionContext } from "vscode";
import { registerCommand } from "../documents";
import type { Server } from "../server";
import { addPrinter } from "./add-printer";
import { pickOnNetwork, type Located } from "./ask-url";
import { registerControl } from "./control";
import { sendCopies } from "./copies";
import { editPrinter, removePrinter } from "./edit-printer";
import { Printers } from "./printers";
import { PrintersView } from "./printers-view";
import { profileOf } from "./profiles";
import { registerSend } from "./send";
import { nameSendLenses } from "./lens-titles";
import { showPrinterStatus } from "./status-bar";
import { publishTarget } from "./target";
import { VirtualPrinter } from "./virtual-printer";

export function registerPrinting(context: ExtensionContext, server: Server): void {
  const printers = new Printers(context, server, new VirtualPrinter(context, server));
  const view = new PrintersView(context, printers);
  context.subscriptions.push(publishTarget(printers), nameSendLenses(server), showPrinterStatus(printers));

  const add = async (found?: Located): Promise<void> =>
    printers.remember(printers.welcome(await addPrinter(server, found)));
  registerCommand(context, "sbpl.addPrinter", () => add());
  registerCommand(context, "sbpl.findPrinters", async (address?: unknown) => {
    const found = await pickOnNetwork(server, typeof address === "string" ? address : undefined);
    if (found) await add(found);
  });
  registerCommand(context, "sbpl.selectPrinter", (given?: unknown) => {
    const printer = profileOf(given);
    return printer ? printers.remember(printer) : printers.pick();
  });
  registerCommand(context, "sbpl.editPrinter", (given?: unknown) => editPrinter(server, printers, given));
  registerCommand(context, "sbpl.removePrinter", (given?: unknown) => removePrinter(printers, given));
  registerCommand(context, "sbpl.showPrinters", () => view.show());
  registerCommand(context, "sbpl.sendCopies", sendCopies);
  registerSend(context, server, printers);
  registerControl(context, server, printers, view);
}
