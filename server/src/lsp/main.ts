import "../platform/node";
import { createConnection, ProposedFeatures } from "vscode-languageserver/node";
import { onDisk } from "./places/disk";
import { servePrinting } from "./printing";
import { startServer } from "./server";

const connection = createConnection(ProposedFeatures.all);

// A fault outside any request, such as in a timer, is logged; it must not end the user's editing.
process.on("uncaughtException", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "ERR_IPC_CHANNEL_CLOSED") process.exit(1);
  connection.console.error(error.stack ?? String(error));
});

startServer(connection, { onDisk, features: [servePrinting] });
