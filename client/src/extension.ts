import type { ExtensionContext } from "vscode";
import { registerAuthoring } from "./authoring";
import { registerFiles } from "./files";
import { registerPreview } from "./preview";
import { registerPrinting } from "./printing";
import { createServer } from "./server";

export async function activate(context: ExtensionContext): Promise<void> {
  const server = createServer(context);
  await server.client.start();
  for (const register of [registerPreview, registerPrinting, registerFiles, registerAuthoring]) {
    register(context, server);
  }
}
