import { beforeAll, expect, test } from "vitest";
import { spelt } from "../support/jobs";
import { useEditor } from "./harness";

const editor = useEditor();

// Files that are on no disk. As with Git's, a query says which file is meant.
beforeAll(() =>
  editor.evaluate((vscode) => {
    const files = (globalThis.virtualFiles = new Map());
    const at = ({ query, path }) => {
      const file = files.get(query || path);
      if (!file) throw vscode.FileSystemError.FileNotFound(path);
      return file;
    };
    vscode.workspace.registerFileSystemProvider("elsewhere", {
      onDidChangeFile: new vscode.EventEmitter().event,
      ...Object.fromEntries(
        ["readDirectory", "createDirectory", "writeFile", "delete", "rename"].map((name) => [name, () => []]),
      ),
      watch: () => ({ dispose() {} }),
      stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: at(uri).mtime, size: at(uri).text.length }),
      readFile: (uri) => Buffer.from(at(uri).text),
    });
  }),
);

const put = (path, text) =>
  editor.evaluate(
    (_, path, text) => void globalThis.virtualFiles.set(path, { text, mtime: Date.now() }),
    path,
    spelt(text),
  );
const show = (uri) =>
  editor.evaluate(async (vscode, uri) => void (await vscode.window.showTextDocument(vscode.Uri.parse(uri))), uri);

const TEMPLATE = "// sbpl: data=../data/items.csv\n␛A␛H0010␛V0010␛B303100{ean}␛Q1␛Z\n";

test("a template in a virtual workspace finds its data file, and follows it", async () => {
  const uri = "elsewhere://repository/jobs/item.sbpl";
  await put("/jobs/item.sbpl", TEMPLATE);
  await show(uri);
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["bad-data", "unfilled-placeholder"]);
  await put("/data/items.csv", "ean\n4901234567894\n");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual([]);
  await put("/data/items.csv", "ean\n4901234567895\n");
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["check-digit"]);
});

test("the old side of a diff has its own faults, and no error for its data file", async () => {
  const uri = "elsewhere:/jobs/old.sbpl?HEAD";
  await put("HEAD", TEMPLATE.replace("␛Q1", "␛L9901␛Q1"));
  await show(uri);
  await expect.poll(() => editor.diagnosticCodes(uri)).toEqual(["unfilled-placeholder", "out-of-range"]);
});
