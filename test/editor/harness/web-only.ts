import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";

/** A copy of the extension with no entry for Node, which the editor can run only in its web worker host. */
export function webOnly(folder, vsix?) {
  if (vsix) {
    for (const [name, content] of Object.entries(unzipSync(readFileSync(vsix)))) {
      const path = join(folder, name.replace(/^extension\//, ""));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
  } else {
    const parts = ["package.json", "syntaxes", "snippets", "media", "docs"];
    for (const part of [...parts, ...["web", "webview", "fonts", "grammars"].map((name) => `dist/${name}`)])
      cpSync(part, join(folder, part), { recursive: true });
  }
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }),
  );
  return folder;
}
