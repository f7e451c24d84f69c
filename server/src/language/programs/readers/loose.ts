// Reads a piece of a program in any language, such as C, Delphi, Go or SQL: its literals, joins, assignments and calls.
// All else is passed over, so conditions and loops are read straight through.
import type { Span } from "../../../base/span";
import { readCharacters, type Quoting } from "../syntax/literals";
import {
  asType,
  blockNode,
  builtInNode,
  nameNode,
  opaqueNode,
  operationNode,
  readNumber,
  spanOf,
  wordNode,
  type Node,
} from "../syntax/nodes";
import { commonQuoting } from "../syntax/quotings";
import { Scanner } from "./scanner";

/** `languageId` is VS Code's, or empty if it is not known. */
export function readLoosely(source: string, languageId: string): Node {
  return new LooseReader(source, languageId).file();
}

/** For text that was taken from between the quotes of a literal, or has none. */
export function readUnquoted(source: string, languageId: string): Node {
  const whole = { start: 0, end: source.length };
  const literal = { ...whole, quoting: quotingOf(languageId) };
  const parts = [...source.matchAll(/[^\s](?:(?!\\{2,}(?:u001b|x1b))[^\r\n])*/gi)].flatMap(({ 0: line, index }) => {
    // Logs and JSON double the backslashes.
    const extra = /^\\+(?=\\(?:u001b|x1b))/i.exec(line)?.[0].length ?? 0;
    return readCharacters(source, { start: index + extra, end: index + line.length }, literal);
  });
  return blockNode(whole, [builtInNode(whole, "string", { kind: "text", ...whole, parts })]);
}

function quotingOf(languageId: string): Quoting {
  if (languageId === "csharp") return commonQuoting("C#", 4);
  return /^(?:c|cpp|objective-c)$/.test(languageId) ? commonQuoting("C", 4) : commonQuoting("this language", 2);
}

const NAME = /[$@:]?[\p{L}_][\p{L}\p{N}_]*\$?/uy;
const HAS_PLAIN_STRINGS = /sql|pascal|delphi|abap|foxpro|rpg/;

class LooseReader extends Scanner {
  private readonly macros = new Set(["ESC", "STX", "ETX"]);

  constructor(
    source: string,
    private readonly languageId: string,
  ) {
    super(source, {
      blanks: /(?:[ \t]|\\\r?\n|(?:\/\/|-- |#(?![\d$]|define))[^\r\n]*|\/\*[^]*?(?:\*\/|$))*/y,
      operator: /\s*(?:\|\||<<|\.\.|[+&]|\.(?=[\s"'$]))(?![=&+])|[-*/%](?![=>-])/y,
      precedence: ["<<", "|| .. . & + -", "* / %"],
    });
  }

  file(): Node {
    const body: Node[] = [];
    let lastName: Node | undefined;
    while (!this.isAtEnd()) {
      const start = this.next();
      if (this.take(/#define\b/y)) {
        const name = this.take(NAME) ?? "";
        const [target, value] = [nameNode(this.from(start), name), this.expression()];
        this.macros.add(name);
        body.push({ kind: "assign", ...this.from(start), target, value });
        continue;
      }
      const value = this.expression();
      const operator = this.take(/[:+.&]?=(?!=)/y)?.replace(/:?=/, "");
      const target = operator === undefined ? undefined : (assignedIn(value) ?? lastName);
      if (target)
        body.push({
          kind: "assign",
          ...spanOf(target),
          target,
          operator: operator ? "." : undefined,
          value: (this.skipLines(), this.expression()),
        });
      else if (value.kind === "name") lastName = value;
      else body.push(builtInNode(value, "string", value));
      if (this.at <= start) this.at = start + 1;
    }
    return blockNode(this.from(0), body);
  }

  protected override joined(span: Span, operator: string, left: Node, right: Node): Node {
    const stream = left.kind === "assign" ? left.target : left;
    if (operator === "<<" && stream.kind === "name") {
      const value = left.kind === "assign" ? operationNode(span, ".", left.value, right) : right;
      return { kind: "assign", ...span, target: stream, operator: ".", value };
    }
    return operationNode(span, /^[-+*/%]$/.test(operator) ? operator : ".", left, right);
  }

  /** C and Pascal join what stands side by side. */
  protected operand(): Node {
    const [start, parts] = [this.next(), [this.postfixed()]];
    const joins = (node: Node): boolean => node.kind === "text" || (node.kind === "name" && this.macros.has(node.name));
    while (joins(parts.at(-1)!)) {
      const before = this.at;
      this.skipLines();
      const from = this.next();
      const next =
        this.sees(/["']|#[\d$]/y) || this.macros.has(this.take(NAME) ?? "")
          ? ((this.at = from), this.postfixed())
          : undefined;
      if (next && !this.sees(/:?=/y)) parts.push(next);
      else return ((this.at = before), parts.length > 1 ? { kind: "text", ...this.from(start), parts } : parts[0]!);
    }
    return parts.length > 1 ? { kind: "text", ...this.from(start), parts } : parts[0]!;
  }

  private postfixed(): Node {
    const start = this.next();
    for (let node = this.primary(start); ;) {
      if (this.takeHere(/(?:\.|->|::)(?=\w)/y)) {
        const name = this.take(NAME) ?? "";
        node = { kind: "member", ...this.from(start), of: node, name };
      } else if (/name|member/.test(node.kind) && this.takeHere(/[([]/y)) {
        const isCall = this.source[this.at - 1] === "(";
        const args = this.list(isCall ? /\)/y : /\]/y).map((value) => ({ value }));
        const span = this.from(start);
        node = isCall
          ? { kind: "call", ...span, callee: node, args }
          : { kind: "index", ...span, of: node, index: args[0]?.value };
      } else return node;
    }
  }

  private list(closing: RegExp): Node[] {
    const values: Node[] = [];
    do values.push((this.skipLines(), this.expression()));
    while (this.takeOnAnyLine(/,/y));
    this.takeOnAnyLine(closing);
    return values.filter(({ start, end }) => end > start);
  }

  private primary(start: number): Node {
    const opening = this.take(/(?:[$@]{1,2}|[bfruLNBFR]{1,2})?["'`]/y);
    if (opening) return this.string(start, opening);
    const code = this.take(/#(?:\d+|\$[\da-f]+)/iy);
    if (code)
      return {
        kind: "text",
        ...this.from(start),
        parts: [asType("char", readNumber(this.from(start), code.slice(1)))],
      };
    const number = this.take(/0x[\da-f]+|\d+/iy);
    if (number) return readNumber(this.from(start), number);
    if (this.take(/\(char\)|\[char\]/iy))
      return asType(
        "char",
        this.nested(() => this.postfixed()),
      );
    if (this.take(/\$?\(/y)) return this.list(/\)/y)[0] ?? opaqueNode(this.from(start));
    const name = this.take(NAME);
    return name === undefined ? opaqueNode({ start, end: start }) : nameNode(this.from(start), name);
  }

  private string(start: number, opening: string): Node {
    const quote = opening.at(-1)!;
    const isPlain =
      /[@rR]/.test(opening) || HAS_PLAIN_STRINGS.test(this.languageId) || this.languageId === "powershell";
    const hasSigils = quote === '"' && /perl|powershell|shell|php|groovy|dart/.test(this.languageId);
    const braces = /[$f]/i.test(opening) ? String.raw`\{` : String.raw`[#$]\{`;
    const opensHole = hasSigils ? String.raw`\{\$|\$[\w{(]` : braces;
    const text = new RegExp(`(?:${isPlain ? quote + quote : String.raw`\\[^]`}|(?!${opensHole})[^${quote}])*`, "y");
    const quoting = isPlain ? { name: "this kind of string", doubled: quote } : quotingOf(this.languageId);
    return this.literal(start, {
      quoting,
      text,
      closing: new RegExp(`${quote}|$`, "y"),
      hole: () => this.hole(hasSigils),
    });
  }

  private hole(hasSigils: boolean): Node | undefined {
    const start = this.at;
    const name = hasSigils ? this.takeHere(/\$\w+|\$\{\w+\}/y) : undefined;
    if (name) return nameNode(this.from(start), name.replace(/[{}]/g, ""));
    if (!this.takeHere(/[#$]?\{|\$\(/y)) return undefined;
    const value = this.expression();
    const format = /^:(.*)\}$/.exec(this.takeHere(/[^})"\r\n]*[})]/y) ?? "")?.[1];
    return format ? builtInNode(value, "tostring", value, wordNode(value, format)) : value;
  }
}

/** The variable in `char *job`, `job[100]` or `self.job`. */
function assignedIn(node: Node): Node | undefined {
  if (node.kind === "operation") return assignedIn(node.operands.at(-1)!);
  if (node.kind === "index") return assignedIn(node.of);
  return node.kind === "name" || node.kind === "member" ? node : undefined;
}
