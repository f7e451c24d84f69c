import * as vscode from "vscode";
import type * as OnNode from "./load-main";

/** A web extension can require nothing but `vscode`, so its second bundle is loaded as VS Code loads the first. */
export const loadMain: typeof OnNode.loadMain = async ({ extensionUri }) => {
  const script = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, "dist", "web", "client.js"));
  const loaded = { exports: {} };
  new Function("module", "require", new TextDecoder().decode(script))(loaded, () => vscode);
  return loaded.exports as never;
};
