import { window, type ExtensionContext, type Uri } from "vscode";
import { applyEdits, registerCommand, targetDocument, visibleEditorOf } from "../documents";
import type { Server } from "../server";
import { readContent } from "./disk";

const TITLE = "Insert Image";
const SUGGESTED_WIDTH_DOTS = 400;

const METHODS = [
  { label: "Threshold", description: "sharp edges, for logos and drawings", dither: false },
  { label: "Dither", description: "greys as patterns of dots, for photographs", dither: true },
];

export function registerInsertImage(context: ExtensionContext, server: Server): void {
  registerCommand(
    context,
    "sbpl.insertImage",
    async (uri?: Uri | string, at?: { x: number; y: number; job?: number }) => {
      const document = await targetDocument(uri);
      const picked = await window.showOpenDialog({
        title: TITLE,
        filters: { Pictures: ["png", "jpg", "jpeg", "bmp"] },
      });
      if (!picked?.[0]) return;
      const content = await readContent(picked[0]);
      const size = await server.ask("sbpl/pictureSize", { content });
      const width = await window.showInputBox({
        title: TITLE,
        prompt: `Width in dots. The picture is ${size.width} × ${size.height} pixels.`,
        value: String(Math.min(size.width, SUGGESTED_WIDTH_DOTS)),
        validateInput: (text) => (/^[1-9]\d{0,3}$/.test(text.trim()) ? undefined : "Give a whole number of dots."),
      });
      const method = width && (await window.showQuickPick(METHODS, { title: TITLE }));
      if (!method) return;

      const cursor = visibleEditorOf(document)?.selection.active;
      const offset = at?.job ?? (cursor ? document.offsetAt(cursor) : 0);
      const params = { uri: document.uri.toString(), content, width: Number(width), dither: method.dither, offset, at };
      await applyEdits(document, await server.ask("sbpl/insertImage", params));
    },
  );
}
