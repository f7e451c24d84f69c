import type { Span } from "../../../base/span";
import {
  blockNode,
  builtInNode,
  caseTest,
  listNode,
  nameNode,
  numberNode,
  opaqueNode,
  operationNode,
  readNumber,
  spanOf,
  wordNode,
  type Case,
  type Item,
  type Node,
} from "../syntax/nodes";
import { KOTLIN, KOTLIN_RAW } from "../syntax/quotings";
import { Scanner, type Lexicon } from "./scanner";

const LEXICON: Lexicon = {
  blanks: /(?:[ \t\ufeff]|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$))*/y,
  operator:
    /\s*(?:\?:|&&|\|\|)|[=!]==?|[<>]=?|\.\.<?|(?:[+*/%]|-(?!>))(?!=)|(?:!?in|to|until|downTo|step|sh[lr]|and|x?or)\b/y,
  precedence: [
    "||",
    "&&",
    "== != === !==",
    "< > <= >=",
    "in !in",
    "?:",
    "to until downto step shl shr and or xor",
    ".. ..<",
    "+ -",
    "* / %",
  ],
};

const OPERATORS: Readonly<Record<string, string>> = { "?:": "??", shl: "<<", shr: ">>", and: "&", or: "|", xor: "^" };
const RANGES: Readonly<Record<string, string>> = { "..": "through", "..<": "range", until: "range", step: "step" };

export const NAME = /[\p{L}_][\p{L}\p{N}_]*|`[^`\r\n]+`/uy;
const GENERICS = String.raw`<(?:[\w\s.,?*:]|<(?:[\w\s.,?*]|<[\w\s.,?*]*>)*>)*>`;
export const TYPE_ARGUMENTS = new RegExp(GENERICS, "y");
const TYPE_ARGUMENTS_OF_CALL = new RegExp(String.raw`${GENERICS}(?= *[({])`, "y");
export const TYPE = new RegExp(
  String.raw`(?:suspend +)?(?:(?:[\w.]*\((?:[^()\r\n]|\([^()\r\n]*\))*\)\??(?: *-> *)?)+[\w.]*|[\w.]+)(?:${GENERICS})?\??`,
  "y",
);

/** Kotlin's expressions. */
export abstract class KotlinExpressions extends Scanner {
  constructor(source: string) {
    super(source, LEXICON);
  }

  protected abstract statement(): Node;
  /** After an opening brace, up to and with the closing one. */
  protected abstract block(): Node;

  /** A block, or one statement. */
  protected body(): Node {
    this.skipLines();
    return this.take(/\{/y) ? this.block() : this.statement();
  }

  protected inBrackets(): Node {
    return this.take(/\(/y)
      ? (this.items(/\)/y, () => ({ value: this.statement() }))[0]?.value ?? this.broken())
      : this.broken();
  }

  /** A name, or names in brackets, with their types. */
  protected binding(): Node {
    const start = this.next();
    if (this.take(/\(/y)) {
      const items = this.items(/\)/y, () => ({ value: this.nested(() => this.binding()) }));
      return { kind: "list", ...this.from(start), items };
    }
    const name = this.take(NAME);
    const node = name === undefined ? this.broken() : nameNode(this.from(start), name);
    if (this.take(/:\s*/y)) this.take(TYPE);
    return node;
  }

  protected override joined(span: Span, operator: string, left: Node, right: Node): Node {
    if (operator === "to") return listNode(span, [left, right]);
    if (operator === "downto") return builtInNode(span, "through", left, right, numberNode(span, -1));
    const range = RANGES[operator];
    return range
      ? builtInNode(span, range, left, right)
      : operationNode(span, OPERATORS[operator] ?? operator, left, right);
  }

  protected operand(): Node {
    const start = this.next();
    const prefix = this.take(/\+\+|--|[-+!]/y);
    if (!prefix) return this.postfixed(start);
    const value = this.nested(() => this.operand());
    return prefix.length > 1 ? stepped(value, prefix) : operationNode(this.from(start), prefix, value);
  }

  private postfixed(start: number): Node {
    for (let node = this.primary(start); ;) {
      if (this.takeOnAnyLine(/\??\.(?!\.)|::/y)) {
        const name = this.take(NAME) ?? "";
        node = { kind: "member", ...this.from(start), of: node, name };
      } else if (this.takeHere(TYPE_ARGUMENTS_OF_CALL) || this.takeHere(/!!/y)) continue;
      else if (this.take(/as\b\??/y)) this.take(TYPE);
      else if (this.take(/!?is\b/y)) node = (this.take(TYPE), opaqueNode(this.from(start)));
      else if (this.takeHere(/\+\+|--/y)) {
        const sign = this.source[this.at - 1]!;
        node = operationNode(
          this.from(start),
          sign === "+" ? "-" : "+",
          stepped(node, sign),
          numberNode(this.from(this.at), 1),
        );
      } else if (this.takeHere(/\[/y)) {
        const index = this.items(/\]/y, () => this.argument())[0]?.value;
        node = { kind: "index", ...this.from(start), of: node, index };
      } else if (this.sees(/[({]/y) && /name|member|call/.test(node.kind)) {
        const args = this.arguments();
        if (this.take(/\{/y)) args.push({ value: this.lambda(this.at - 1) });
        node = { kind: "call", ...this.from(start), callee: node, args };
      } else return node;
    }
  }

  protected arguments(): Item[] {
    return this.take(/\(/y) ? this.items(/\)/y, () => this.argument()) : [];
  }

  private argument(): Item {
    const start = this.next();
    const key = this.take(/\w+[ \t]*=(?!=)\s*/y)?.replace(/\W/g, "");
    const isSpread = this.take(/\*/y) !== undefined;
    return { key: key === undefined ? undefined : wordNode(this.from(start), key), isSpread, value: this.expression() };
  }

  private primary(start: number): Node {
    const quote = this.take(/"""|["']/y);
    if (quote) return this.string(start, quote);
    const number = this.take(/0[xX][\da-fA-F_]+[uUL]*|0[bB][01_]+|\d[\d_]*(?:\.\d+)?[fFuUL]*/y);
    if (number) return readNumber(this.from(start), number);
    if (this.sees(/\(/y)) return this.inBrackets();
    if (this.take(/\{/y)) return this.lambda(start);
    this.take(/::/y);
    const word = this.take(NAME);
    this.takeHere(/@\w*/y);
    switch (word) {
      case undefined:
        return this.sees(/[)}\]]/y) ? opaqueNode(this.from(start), [], true) : this.broken();
      case "true":
      case "false":
      case "null":
        return { kind: "constant", ...this.from(start), value: word === "null" ? null : word === "true" };
      case "if": {
        const [test, then] = [this.inBrackets(), this.body()];
        const otherwise = this.takeOnAnyLine(/else\b(?!\s*->)/y) ? this.body() : undefined;
        return { kind: "if", ...this.from(start), test, then, otherwise };
      }
      case "when":
        return this.selection(start);
      case "try": {
        const tried = this.body();
        while (this.takeOnAnyLine(/catch\s*\([^)]*\)/y)) this.body();
        const last = this.takeOnAnyLine(/finally\b/y) ? [this.body()] : [];
        return blockNode(this.from(start), [tried, ...last]);
      }
      case "object":
        return this.take(/[^{}]*\{/y) ? opaqueNode(this.from(start), [this.block()]) : this.broken();
      case "return":
      case "throw":
      case "break":
      case "continue": {
        const value = this.sees(/[\r\n;})]|$|else\b/y) ? undefined : this.expression();
        return { kind: "exit", ...this.from(start), how: word, value };
      }
      default:
        return nameNode(this.from(start), word);
    }
  }

  private lambda(start: number): Node {
    const targets: Node[] = [];
    if (this.sees(/\s*[\w(][\w \t,():<>?.]*->/y)) {
      this.skipLines();
      do targets.push(this.binding());
      while (this.take(/,/y));
      this.take(/->/y);
    } else targets.push(nameNode(this.from(start), "it"));
    const body = this.block();
    const parameters = targets.map((target) => ({ target }));
    return { kind: "function", ...this.from(start), parameters, body: () => body, isExpression: true };
  }

  private selection(start: number): Node {
    const subject = this.sees(/\(/y) ? this.inBrackets() : undefined;
    const cases: Case[] = [];
    if (!this.take(/\{/y)) return this.broken();
    while (!this.takeOnAnyLine(/\}/y)) {
      this.skipLines();
      const isDefault = this.take(/else\s*->/y);
      const values = isDefault ? [] : this.items(/->/y, () => ({ value: this.condition() })).map(({ value }) => value);
      if (this.isAtEnd() || values.some((value) => value.kind === "opaque" && value.isBroken)) return this.broken();
      cases.push({ values, body: this.body() });
      this.take(/;/y);
    }
    return { kind: "switch", ...this.from(start), subject, cases };
  }

  private condition(): Node {
    const start = this.next();
    if (this.take(/!?is\b[^\r\n]*?(?=->)/y)) return opaqueNode(this.from(start));
    const [operator, value] = [this.take(/!?in\b/y), this.expression()];
    const span = this.from(start);
    return operator ? caseTest(span, (subject) => operationNode(span, operator, subject, value)) : value;
  }

  private string(start: number, quote: string): Node {
    const hole = (): Node | undefined => {
      const [from, name] = [this.at, this.takeHere(/\$[\p{L}_][\p{L}\p{N}_]*/uy)];
      if (name) return nameNode(this.from(from), name.slice(1));
      const value = this.takeHere(/\$\{\s*/y) ? this.expression() : undefined;
      return value && this.takeOnAnyLine(/\}/y) ? value : undefined;
    };
    if (quote === "'") return this.literal(start, { quoting: KOTLIN, text: /\\u\w{4}|\\?./y, closing: /'/y });
    return quote === '"'
      ? this.literal(start, { quoting: KOTLIN, text: /(?:[^"\\$\r\n]|\\.|\$(?![{\p{L}_]))*/uy, closing: /"/y, hole })
      : this.literal(start, {
          quoting: KOTLIN_RAW,
          text: /(?:[^"$]|"(?!""(?!"))|\$(?![{\p{L}_]))*/uy,
          closing: /"""/y,
          hole,
        });
  }
}

function stepped(target: Node, sign: string): Node {
  return {
    kind: "assign",
    ...spanOf(target),
    target,
    operator: sign[0]!,
    value: numberNode({ start: target.end, end: target.end }, 1),
  };
}
