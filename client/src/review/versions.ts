import { extensions, workspace, type Event, type TextDocument, type Uri } from "vscode";
import { fileBehind } from "../files/capture-uris";
import { readContent } from "../files/disk";

/** An earlier version of a document. */
export interface Version {
  readonly name: string;
  /** Its bytes, as base64. */
  read(document: TextDocument): Promise<string>;
}

export const SAVED: Version = {
  name: "Saved",
  async read(document) {
    if (document.isUntitled) throw new Error("This text has never been saved.");
    return readContent(fileBehind(document.uri));
  },
};

export const HEAD: Version = {
  name: "HEAD",
  async read(document) {
    const [git, file] = [await gitApi(), fileBehind(document.uri)];
    const name = workspace.asRelativePath(file);
    if (!git.getRepository(file)) throw new Error(`${name} is not in a Git repository that is open.`);
    // Some versions of the Git extension give an empty file for one that the commit lacks.
    const content = await readContent(git.toGitUri(file, "HEAD")).catch(() => "");
    if (content === "") throw new Error(`${name} could not be read from HEAD. Has it been committed?`);
    return content;
  },
};

/** The part of the Git extension's API that is used. */
interface Git {
  readonly state: "uninitialized" | "initialized";
  readonly onDidChangeState: Event<unknown>;
  getRepository(uri: Uri): object | null;
  toGitUri(uri: Uri, ref: string): Uri;
}

async function gitApi(): Promise<Git> {
  const extension = await extensions
    .getExtension<{ enabled: boolean; getAPI(version: 1): Git }>("vscode.git")
    ?.activate();
  if (!extension?.enabled)
    throw new Error("Comparing with HEAD needs VS Code's Git support, which is off or missing here.");
  const git = extension.getAPI(1);
  if (git.state === "initialized") return git;
  return new Promise((resolve) => {
    const listener = git.onDidChangeState(() => {
      listener.dispose();
      resolve(git);
    });
  });
}
