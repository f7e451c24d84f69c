import { ConfigurationTarget, workspace, type Uri } from "vscode";

/** Changes an `sbpl.` setting where a file gets it from. If nothing sets it, that is the workspace, if one is open. */
export async function changeSetting<T>(
  key: string,
  uri: Uri | undefined,
  change: (old: T | undefined) => T,
): Promise<void> {
  const settings = workspace.getConfiguration("sbpl", uri);
  const { workspaceFolderValue, workspaceValue, globalValue } = settings.inspect<T>(key) ?? {};
  if (workspace.workspaceFile && workspaceFolderValue !== undefined) {
    await settings.update(key, change(workspaceFolderValue), ConfigurationTarget.WorkspaceFolder);
  } else if (workspaceValue !== undefined || (globalValue === undefined && workspace.workspaceFolders?.length)) {
    await settings.update(key, change(workspaceValue), ConfigurationTarget.Workspace);
  } else {
    await settings.update(key, change(globalValue), ConfigurationTarget.Global);
  }
}
