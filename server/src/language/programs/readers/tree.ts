import { detached } from "../../parser/reader";
import type * as TreeSitter from "@vscode/tree-sitter-wasm";
import { Cache } from "../../../base/cache";
import { sharedEnds } from "../../../base/difference";
import { platform, type GrammarName } from "../../../base/platform";
import { Refusal } from "../../../base/refusal";
import type { Span } from "../../../base/span";

/** A named node of a syntax tree, copied out of the parser's memory. */
export interface Branch extends Span {
  readonly type: string;
  readonly field: string | undefined;
  readonly children: readonly Branch[];
}

/** Parses a text. The bodies of functions are copied out only when their children are asked for. */
export type TreeParser = (text: string) => Branch;

let runtime: Promise<void> | undefined;
const parsers = new Map<GrammarName, Promise<TreeParser>>();

export function loadParser(grammar: GrammarName): Promise<TreeParser> {
  if (!parsers.has(grammar)) {
    const loading = load(grammar);
    parsers.set(grammar, loading);
    loading.catch(() => [parsers.delete(grammar), (runtime = undefined)]);
  }
  return parsers.get(grammar)!;
}

async function load(grammar: GrammarName): Promise<TreeParser> {
  const { treeSitter } = platform();
  if (!treeSitter) throw new Refusal("Programs in this language cannot be read here.");
  const { Parser, Language } = treeSitter.library() as typeof TreeSitter;
  await (runtime ??= treeSitter
    .wasm("tree-sitter")
    .then((wasmBinary) => Parser.init({ locateFile: (file) => file, ...{ wasmBinary } })));
  const language = await Language.load(await treeSitter.wasm(grammar));
  const treeOf = reparser(new Parser().setLanguage(language));
  const isNamed = language.types.map((_, id) => language.nodeTypeIsNamed(id));

  // An edit leaves most functions as they were, and copying out of the parser is the slowest part of reading them.
  const bodies = new Cache<string, { readonly start: number; readonly children: Branch[] }>(200);
  const headings = new Cache<string, { readonly type: string; readonly start: number; readonly children: Branch[] }>(
    1000,
  );

  const copyChildren = (text: string, cursor: TreeSitter.TreeCursor, parent: string, depth: number): Branch[] => {
    const children: Branch[] = [];
    if (depth > DEEPEST || !cursor.gotoFirstChild()) return children;
    do {
      const id = cursor.nodeTypeId;
      const type = language.types[id] ?? "ERROR";
      if ((isNamed[id] === false && type !== "this") || type === "comment" || type.endsWith("_comment")) continue;
      const [start, end, field] = [cursor.startIndex, cursor.endIndex, cursor.currentFieldName ?? undefined];
      if (field === "body" && FUNCTION.test(parent)) children.push(deferred(text, type, start, end));
      else if (FUNCTION.test(type)) children.push({ type, field, start, end, children: heading(text, cursor, depth) });
      else
        children.push({
          type,
          field,
          start,
          end,
          children: LEAF.test(type) ? [] : copyChildren(text, cursor, type, depth + 1),
        });
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  };

  /** The children of the function at the cursor. */
  const heading = (text: string, cursor: TreeSitter.TreeCursor, depth: number): Branch[] => {
    const [type, start] = [cursor.nodeType, cursor.startIndex];
    const written = text.slice(start, cursor.endIndex);
    const kept = headings.get(written);
    if (kept?.type === type) {
      const shift = start - kept.start;
      return kept.children.map((child) =>
        child.field === "body"
          ? deferred(text, child.type, child.start + shift, child.end + shift)
          : moved([child], shift)[0]!,
      );
    }
    const children = copyChildren(text, cursor, type, depth + 1);
    const plain = children.map((child) =>
      child.field === "body"
        ? { type: child.type, field: "body", start: child.start, end: child.end, children: [] }
        : child,
    );
    if (!treeOf(text).rootNode.hasError && !holdsFunction(plain))
      headings.set(detached(written), { type, start, children: plain });
    return children;
  };

  const copy = (text: string, node: TreeSitter.Node): Branch[] => {
    const cursor = node.walk();
    const children = copyChildren(text, cursor, node.type, 0);
    cursor.delete();
    return children;
  };

  const deferred = (text: string, type: string, start: number, end: number): Branch => {
    let children: Branch[] | undefined;
    const read = (): Branch[] => {
      const body = text.slice(start, end);
      const kept = bodies.get(body);
      if (kept) return moved(kept.children, start - kept.start);
      let node = treeOf(text).rootNode.descendantForIndex(start, end);
      // A block may be just as long as its only statement.
      while (node && node.type !== type) node = node.parent;
      // A body that is not typed yet has no length, and the block that is found for it is the one round its function.
      const copied = node?.startIndex === start && node.endIndex === end ? copy(text, node) : [];
      // A function within it is read from this version's tree, and an error's extent depends on what follows.
      if (node && !node.hasError && !holdsFunction(copied)) bodies.set(detached(body), { start, children: copied });
      return copied;
    };
    return {
      type,
      field: "body",
      start,
      end,
      get children() {
        return (children ??= read());
      },
    };
  };

  return (text) => {
    const { rootNode } = treeOf(text);
    const type = rootNode.isError ? "ERROR" : "block";
    return { type, field: undefined, start: 0, end: text.length, children: copy(text, rootNode) };
  };
}

function moved(branches: readonly Branch[], shift: number): Branch[] {
  return branches.map(({ type, field, start, end, children }) => ({
    type,
    field,
    start: start + shift,
    end: end + shift,
    children: moved(children, shift),
  }));
}

function holdsFunction(branches: readonly Branch[]): boolean {
  return branches.some(({ type, children }) => FUNCTION.test(type) || holdsFunction(children));
}

/** A sum of this many terms is as deep. */
const DEEPEST = 1500;
const FUNCTION = /^(?:(?:method|function|constructor)_(?:declaration|definition)|arrow_function|function_expression)$/;
const LEAF = /identifier$|^name$|_type$|^modifiers?$|^(?:string_literal|string_content|import_\w+|using_directive)$/;

/** Keeps the last tree, so that an edit costs only what it touched. */
function reparser(parser: TreeSitter.Parser): (text: string) => TreeSitter.Tree {
  let last: { readonly text: string; readonly tree: TreeSitter.Tree } | undefined;
  return (text) => {
    if (last?.text === text) return last.tree;
    // What is recovered from an error would otherwise depend on the order in which the text was typed.
    const old = last && !last.tree.rootNode.hasError ? last : undefined;
    old?.tree.edit(editBetween(old.text, text));
    const tree = parser.parse(text, old?.tree)!;
    last?.tree.delete();
    last = { text, tree };
    return tree;
  };
}

function editBetween(before: string, after: string): Parameters<TreeSitter.Tree["edit"]>[0] {
  const { head, tail } = sharedEnds(before, after);
  return {
    startIndex: head,
    oldEndIndex: before.length - tail,
    newEndIndex: after.length - tail,
    startPosition: pointAt(before, head),
    oldEndPosition: pointAt(before, before.length - tail),
    newEndPosition: pointAt(after, after.length - tail),
  };
}

function pointAt(text: string, offset: number): TreeSitter.Point {
  let [row, lineStart] = [0, 0];
  for (let at; (at = text.indexOf("\n", lineStart)) >= 0 && at < offset; row++) lineStart = at + 1;
  return { row, column: offset - lineStart };
}
