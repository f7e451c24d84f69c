import type { GrammarName } from "../../../base/platform";
import type { ProgramLanguage } from "../../../messages/programs";
import type { Dialect } from "../syntax/dialect";
import type { Node } from "../syntax/nodes";
import { readBasic } from "./basic";
import { CSHARP, mendedCSharp } from "./csharp";
import { JAVA } from "./java";
import { JAVASCRIPT } from "./javascript";
import { readKotlin } from "./kotlin";
import { Lowering, type Rules } from "./lowering";
import { PHP } from "./php";
import { PYTHON } from "./python";
import { loadParser } from "./tree";

export interface Reader {
  readonly dialect: Dialect;
  read(source: string): Node;
}

/** Loads the language's grammar on first use, if it has one. */
export async function loadReader(language: ProgramLanguage): Promise<Reader> {
  const { dialect, read } = await READERS[language]();
  // The grammars end a line only at LF. Every offset stays as it is.
  return { dialect, read: (source) => read(source.replace(/\r(?!\n)/g, "\n")) };
}

/** `mended` keeps the grammar from a mistake of its own, and moves nothing. */
function byGrammar(
  grammar: GrammarName,
  rules: Rules,
  dialect: Dialect,
  mended = (source: string): string => source,
): () => Promise<Reader> {
  return async () => {
    const parse = await loadParser(grammar);
    return { dialect, read: (source) => new Lowering(source, rules).node(parse(mended(source))) };
  };
}

function byScanner(read: Reader["read"], dialect: Dialect): () => Promise<Reader> {
  return () => Promise.resolve({ dialect, read });
}

const javascript = byGrammar("tree-sitter-javascript", JAVASCRIPT, { family: "javascript" });

const READERS: Readonly<Record<ProgramLanguage, () => Promise<Reader>>> = {
  csharp: byGrammar("tree-sitter-c-sharp", CSHARP, { family: "dotnet", hasWholeNumbers: true }, mendedCSharp),
  python: byGrammar("tree-sitter-python", PYTHON, { family: "python", hasImplicitLocals: true }),
  php: byGrammar("tree-sitter-php", PHP, { family: "php", hasImplicitLocals: true }),
  javascript,
  javascriptreact: javascript,
  typescript: byGrammar("tree-sitter-typescript", JAVASCRIPT, { family: "javascript" }),
  typescriptreact: byGrammar("tree-sitter-tsx", JAVASCRIPT, { family: "javascript" }),
  java: byGrammar("tree-sitter-java", JAVA, { family: "jvm", hasWholeNumbers: true }),
  kotlin: byScanner(readKotlin, { family: "jvm", hasWholeNumbers: true }),
  vb: byScanner((source) => readBasic(source, true), { family: "basic" }),
  vba: byScanner((source) => readBasic(source, false), { family: "basic" }),
};
