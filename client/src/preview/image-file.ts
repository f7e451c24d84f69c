import { window } from "vscode";
import type { Point, ToPage } from "../../../server/src/messages/preview";
import { nameOf, readContent } from "../files/disk";
import type { Server } from "../server";

/** Asks for a picture file and hands it to the server. Gives the message that opens the page's dialog for it. */
export async function chooseImage(server: Server, at?: Point): Promise<ToPage | undefined> {
  const filters = { Pictures: ["png", "jpg", "jpeg", "bmp"] };
  const [file] = (await window.showOpenDialog({ title: "Insert Image", filters })) ?? [];
  if (!file) return undefined;
  const size = await server.ask("sbpl/openImage", { content: await readContent(file) });
  return { type: "image", name: nameOf(file), size, at };
}
