import type { ExtensionContext } from "vscode";
import { registerAuthoring } from "./authoring";
import { registerFiles } from "./files";
import { registerManual } from "./manual";
import { registerPreview } from "./preview";
import { registerPrinting } from "./printing";
import { registerPrograms } from "./programs";
import { registerReview } from "./review";
import { createServer, type Server } from "./server";

/** `releaseCommands` frees the command ids, which stand-ins hold while the server starts. */
export async function startExtension(context: ExtensionContext, releaseCommands: () => void): Promise<Server> {
  const server = createServer(context);
  await server.client.start();
  releaseCommands();
  for (const register of [
    registerPreview,
    registerPrinting,
    registerFiles,
    registerAuthoring,
    registerPrograms,
    registerReview,
  ]) {
    register(context, server);
  }
  registerManual(context);
  return server;
}
