import type { ExtensionContext } from "vscode";
import { registerAuthoring } from "./authoring";
import { registerFiles } from "./files";
import { registerPreview } from "./preview";
import { registerPrinting } from "./printing";
import { createServer } from "./server";

/** `releaseCommands` frees the command ids, which stand-ins hold while the server starts. */
export async function startExtension(context: ExtensionContext, releaseCommands: () => void): Promise<void> {
  const server = createServer(context);
  await server.client.start();
  releaseCommands();
  for (const register of [registerPreview, registerPrinting, registerFiles, registerAuthoring]) {
    register(context, server);
  }
}
