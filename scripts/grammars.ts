import { copyFile, mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { GRAMMARS } from "../server/src/base/platform";

/** Copies the parser of programs, and the grammars that we read. */
export async function copyGrammars(folder: string): Promise<void> {
  const source = dirname(require.resolve("@vscode/tree-sitter-wasm"));
  await mkdir(folder, { recursive: true });
  await Promise.all(GRAMMARS.map((name) => copyFile(join(source, `${name}.wasm`), join(folder, `${name}.wasm`))));
}
