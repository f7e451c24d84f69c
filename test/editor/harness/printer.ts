import { startPrinter } from "../../printing/printers";

/** Starts a printer on loopback for one test, as the only one in the settings. `query` goes after its URL. */
export async function onlyPrinter(editor, { serve = undefined, query = "", ...profile } = {}) {
  const printer = await startPrinter(serve);
  await editor.configure("sbpl.printers", [{ name: "Dock", url: printer.url + query, ...profile }]);
  return printer;
}
