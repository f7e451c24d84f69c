import { listQueues } from "../../transport/connections/queue";
import { listSerialPorts } from "../../transport/connections/serial";
import { discover } from "../../transport/discovery";
import { answer, type Feature } from "../feature";
import { controllerFor, Outbox } from "./outbox";
import { countRecords } from "./prepare";
import { serveVirtualPrinter } from "./virtual-printer";

export const servePrinting: Feature = (connection, workspace) => {
  const outbox = new Outbox(connection);
  answer(connection, "sbpl/countRecords", async ({ uri, records }) => countRecords(await workspace.file(uri), records));
  answer(connection, "sbpl/prepareSend", async (params) => {
    await workspace.lookAtData();
    // A capture can change on disk in bytes that the editor's text does not show.
    if ((await workspace.file(params.uri)).document().source.bytes !== undefined) workspace.refresh(params.uri);
    return outbox.prepare(await workspace.file(params.uri), params);
  });
  answer(connection, "sbpl/send", (params, token) => outbox.send(params, token));
  answer(connection, "sbpl/discardSend", ({ ticket }) => outbox.discard(ticket));
  answer(connection, "sbpl/askPrinter", ({ printer, action }, token) => outbox.ask(printer, action, token));
  answer(connection, "sbpl/findPrinters", ({ kind }, token) =>
    kind === "serial" ? listSerialPorts() : listQueues(controllerFor(token).signal),
  );
  answer(connection, "sbpl/discoverPrinters", ({ address }, token) =>
    discover({ address, signal: controllerFor(token).signal }),
  );
  serveVirtualPrinter(connection, workspace);
  return {};
};
