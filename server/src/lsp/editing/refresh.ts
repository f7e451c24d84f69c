import { CodeLensRefreshRequest } from "vscode-languageserver";
import type { Feature } from "../feature";

/** An editor asks again by itself after an edit, but must be told when the settings or the data change. */
export const serveRefresh: Feature = (connection, workspace) => {
  const versions = new Map<string, number>();
  let pending: ReturnType<typeof setTimeout> | undefined;

  const refresh = (): void => {
    const { semanticTokens, inlayHint, codeLens } = workspace.capabilities.workspace ?? {};
    void Promise.allSettled([
      semanticTokens?.refreshSupport && connection.languages.semanticTokens.refresh(),
      inlayHint?.refreshSupport && connection.languages.inlayHint.refresh(),
      codeLens?.refreshSupport && connection.sendRequest(CodeLensRefreshRequest.type),
    ]);
  };
  const noteVersion = ({ uri, version }: { uri: string; version: number }): void => {
    if (versions.get(uri) === version) {
      clearTimeout(pending);
      pending = setTimeout(refresh);
    }
    versions.set(uri, version);
  };
  workspace.onChange((uri) => void workspace.file(uri).then(noteVersion, () => versions.delete(uri)));
  workspace.onClose((uri) => versions.delete(uri));
  return {};
};
