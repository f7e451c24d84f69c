import { listQueues } from "../../transport/connections/queue";
import { listSerialPorts } from "../../transport/connections/serial";
import { answer, type Feature } from "../feature";
import { controllerFor, Outbox } from "./outbox";
import { serveVirtualPrinter } from "./virtual-printer";

export const servePrinting: Feature = (connection, workspace) => {
  const outbox = new Outbox(connection);
  answer(
    connection,
    "sbpl/countRecords",
    async ({ uri }) => (await workspace.file(uri)).dataFile()?.records.length ?? 0,
  );
  answer(connection, "sbpl/prepareSend", async (params) => {
    // A capture can change on disk in bytes that the editor's text does not show.
    if ((await workspace.file(params.uri)).document().source.bytes !== undefined) workspace.refresh(params.uri);
    return outbox.prepare(await workspace.file(params.uri), params);
  });
  answer(connection, "sbpl/send", ({ ticket, force }, token) => outbox.send(ticket, force, token));
  answer(connection, "sbpl/discardSend", ({ ticket }) => outbox.discard(ticket));
  answer(connection, "sbpl/askPrinter", ({ printer, action }, token) => outbox.ask(printer, action, token));
  answer(connection, "sbpl/findPrinters", ({ kind }, token) =>
    kind === "serial" ? listSerialPorts() : listQueues(controllerFor(token).signal),
  );
  serveVirtualPrinter(connection, workspace);
  return {};
};
