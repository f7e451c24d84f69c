import { type Span } from "../../../base/span";
import {
  asType,
  builtInNode,
  nameNode,
  operationNode,
  readNumber,
  spanOf,
  SUPER,
  wordNode,
  type Item,
  type Node,
} from "../syntax/nodes";
import { BASIC, BASIC_INTERPOLATED } from "../syntax/quotings";
import { Scanner, type Lexicon } from "./scanner";

const LEXICON: Lexicon = {
  blanks: /(?:[ \t\xa0\u3000\ufeff]|_[ \t]*\r?\n|(?:'|\bREM\b)[^\r\n]*)*/iy,
  operator: /<[=><]?|>[=>]?|[=+\-*/\\&^]|(?:And(?:Also)?|Or(?:Else)?|Xor|Mod|Is(?:Not)?|Like)\b/iy,
  precedence: [
    "or orelse xor",
    "and andalso",
    "= <> < > <= >= is isnot like",
    "<< >>",
    "&",
    "+ -",
    "mod",
    "\\",
    "* /",
    "^",
  ],
};

const OPERATORS: Readonly<Record<string, string>> = {
  "=": "==",
  is: "==",
  "<>": "!=",
  isnot: "!=",
  "&": ".",
  andalso: "and",
  orelse: "or",
  mod: "%",
  "\\": "//",
  "^": "**",
};

export const NAME = /\[\w+\]|(?!_\s)[\p{L}_][\p{L}\p{N}_]*[$%]?/uy;
export const CLOSE = /\)/y;
const COMPARISONS = 2;
const TIGHTEST = 9;

/** The expressions of VB.NET and VBA. */
export abstract class BasicExpressions extends Scanner {
  /** The function being read, in lower case. Its name is also the variable that holds its result. */
  protected functionName = "";
  /** The types of the variables in sight, by their names in lower case. */
  protected types = new Map<string, string>();
  /** How many `With` blocks are open. */
  protected withDepth = 0;

  /** VB.NET's strings may run over lines, and its arguments go by value unless they say otherwise. */
  constructor(
    source: string,
    protected readonly isDotNet: boolean,
  ) {
    super(source, LEXICON);
  }

  /** A value as a variable of this name holds it. Visual Basic rounds where others cut. */
  protected asHeldBy(name: string, value: Node): Node {
    return asType(this.types.get(name.toLowerCase()) ?? "", value, value, "cint");
  }

  /** After `Sub` or `Function`. */
  protected abstract lambda(start: number): Node;

  protected override joined(span: Span, operator: string, left: Node, right: Node): Node {
    return operationNode(span, OPERATORS[operator] ?? operator, left, right);
  }

  protected operand(): Node {
    const start = this.next();
    const prefix = this.take(/[-+]|(?:Not|Await|AddressOf|TypeOf)\b/iy)?.toLowerCase();
    if (!prefix) return this.postfixed();
    const value = this.expression(prefix === "not" ? COMPARISONS : TIGHTEST);
    return prefix === "await" ? value : operationNode(this.from(start), prefix, value);
  }

  /** In a statement, a blank before a dot or a bracket may start an argument: `Send (a) & b`. */
  protected postfixed(isStatement = false): Node {
    const start = this.next();
    for (let node = this.primary(start); ;) {
      if (this.takeHere(/\??\.|!(?=[\w[])/y)) {
        this.skipLines();
        const name = this.name() ?? "";
        node = { kind: "member", ...this.from(start), of: node, name };
      } else if (isStatement ? this.takeHere(/\(/y) : this.take(/\(/y)) {
        if (this.take(/Of\b[^)\r\n]*\)/iy)) continue;
        const args = this.arguments();
        node = called({ kind: "call", ...this.from(start), callee: node, args });
      } else return node;
    }
  }

  protected name(): string | undefined {
    return this.take(NAME)?.replace(/[[\]$%]/g, "");
  }

  protected typeName(): string {
    const type = this.take(/[\p{L}\d_.]+\??/uy) ?? "";
    this.take(/\(Of\b(?:[^()\r\n]|\([^()\r\n]*\))*\)/iy);
    return type.replace(/.*\./, "");
  }

  /** After `New`. */
  protected creation(start: number): Node {
    const type = this.sees(/With\b/iy) ? "object" : this.typeName();
    const args = this.take(/\(/y) ? this.arguments() : [];
    if (this.sees(/\{/y)) return this.primary(this.next());
    const made: Node = {
      kind: "call",
      ...this.from(start),
      callee: nameNode(this.from(start), type),
      args,
      isNew: true,
    };
    return this.take(/(?:From|With)\s*(?=\{)/iy)
      ? builtInNode(made, "initialize", made, this.primary(this.next()))
      : made;
  }

  protected argument(): Item {
    const start = this.next();
    if (this.sees(/,/y)) return { value: { kind: "constant", ...this.from(start), value: null } };
    const key = this.take(/\w+[ \t]*:=/y)?.replace(/\W/g, "");
    this.take(/ByVal\b|#/iy);
    return { key: key === undefined ? undefined : wordNode(this.from(start), key), value: this.expression() };
  }

  private arguments(): Item[] {
    return this.items(CLOSE, () => this.argument());
  }

  private primary(start: number): Node {
    if (this.sees(/\$?"/y)) return this.string(start);
    const number = this.take(/&H[\dA-F]+|&O[0-7]+|\d+(?:\.\d+)?/iy);
    if (number) {
      const node = readNumber(this.from(start), number);
      this.takeHere(/[%#@]|&(?!\s*["\w(])|U?[SILDFR]\b/iy);
      return node;
    }
    if (this.take(/\(/y)) return this.arguments()[0]?.value ?? this.broken();
    if (this.take(/\{/y)) {
      const items = this.items(/\}/y, () => this.entry());
      return { kind: "list", ...this.from(start), items };
    }
    if (this.sees(/[.!][\w[]/y)) return ((this.at = start), nameNode(this.from(start), `#with${this.withDepth}`));
    if (this.take(/#[\d/:\- APM]+#/y)) return nameNode(this.from(start), "date");
    const name = this.name();
    const word = name?.toLowerCase();
    if (name === undefined) return this.broken();
    if (word === "new") return this.creation(start);
    if (word === "sub" || word === "function") return this.lambda(start);
    if (word === "true" || word === "false") return { kind: "constant", ...this.from(start), value: word === "true" };
    if (word === "nothing") return { kind: "constant", ...this.from(start), value: null };
    if (word === this.functionName && !this.sees(/\(/y)) return nameNode(this.from(start), "#result");
    return nameNode(this.from(start), word === "me" ? "this" : word === "mybase" ? SUPER : name);
  }

  private entry(): Item {
    const start = this.next();
    const field = this.take(/(?:Key )?\.\w+\s*=/iy);
    const key = field === undefined ? undefined : wordNode(this.from(start), /\.(\w+)/.exec(field)![1]!);
    return { key, value: this.expression() };
  }

  private string(start: number): Node {
    const closing = /"/y;
    const text = this.take(/\$"/y)
      ? this.literal(start, {
          quoting: BASIC_INTERPOLATED,
          text: /(?:[^"{]|""|\{\{)*/y,
          closing,
          hole: () => this.hole(),
        })
      : (this.take(closing),
        this.literal(start, {
          quoting: BASIC,
          text: this.isDotNet ? /(?:[^"]+|"")*/y : /(?:[^"\r\n]+|"")*/y,
          closing,
        }));
    this.takeHere(/c\b/iy);
    return text;
  }

  private hole(): Node | undefined {
    if (!this.takeHere(/\{/y)) return undefined;
    let value = this.expression();
    const width = this.take(/,/y) && this.expression();
    const format = this.take(/:[^}"\r\n]*/y);
    if (format) value = builtInNode(value, "tostring", value, wordNode(value, format.slice(1)));
    return this.take(/\}/y) ? (width ? builtInNode(value, "align", value, width) : value) : undefined;
  }
}

/** Conditions and casts look like calls. */
function called(call: Node & { kind: "call" }): Node {
  const name = call.callee.kind === "name" ? call.callee.name.toLowerCase() : "";
  const [first, second, third] = call.args.map(({ value }) => value);
  if (!first || !second) return call;
  if (name === "if" || name === "iif") {
    return third
      ? { kind: "if", ...spanOf(call), test: first, then: second, otherwise: third }
      : builtInNode(call, "coalesce", first, second);
  }
  return /^(?:ctype|directcast|trycast)$/.test(name)
    ? asType(second.kind === "name" ? second.name : "", first, call, "cint")
    : call;
}
