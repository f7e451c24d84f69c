/* eslint-disable @typescript-eslint/no-require-imports -- VS Code loads this file as it is. */
const { commands, Uri, ViewColumn, window, workspace } = require("vscode");

exports.activate = async () => {
  // After a reload, the user's own editors come back.
  const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
  if (tabs.some(({ input }) => input?.uri)) return;
  const example = Uri.joinPath(workspace.workspaceFolders[0].uri, "shipping.sbpl");
  await window.showTextDocument(example, { viewColumn: ViewColumn.One, preview: false });
  await commands.executeCommand("sbpl.openPreview", example);
};
