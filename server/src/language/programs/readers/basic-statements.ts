import {
  blockNode,
  builtInNode,
  caseTest,
  nameNode,
  numberNode,
  opaqueNode,
  operationNode,
  spanOf,
  wordNode,
  type Case,
  type Item,
  type Node,
} from "../syntax/nodes";
import { BasicExpressions } from "./basic-expressions";

const KEYWORD =
  /(?:If|Select|For|Do|While|With|Try|Using|SyncLock|Return|Yield|Exit|Continue|Throw|Call|Set|Let|L?Print|Put)\b(?![.!])/iy;
/** Statements that have no bearing on a job. */
const PASSED_OVER =
  /#\w|<\w|\w+:(?!=)(?=[ \t]*[\r\n'])|(?:Option|Imports|Attribute|Inherits|Implements|On|Resume|Open|Close|ReDim|Erase|Line|Input|Get|RaiseEvent|AddHandler|RemoveHandler|VERSION|Stop)\b(?![.(]| *[&+]?=)/iy;
const END_OF_BLOCK =
  /(?:End[ \t]*(?:If|Select|While|With|Try|Using|SyncLock)|Else(?:If)?|Case|Next|Loop|Wend|Catch|Finally)\b/iy;
const END_OF_MEMBER =
  /End[ \t]+(?:Sub|Function|Get|Set|Property|Class|Module|Structure|Enum|Type|Interface|Namespace)\b/iy;
const END_OF_STATEMENT = /[\r\n:)]|$|Else\b/iy;
const END_OF_LINE = /[\r\n]|$/y;

/** The statements of VB.NET and VBA. */
export abstract class BasicStatements extends BasicExpressions {
  /** Reads a declaration, if one starts here. */
  protected abstract declaration(): Node | undefined;
  /** One name, with its type and value. */
  protected abstract variable(): Node;

  /** Up to the word that ends a block. */
  protected block(): Node {
    const [start, body] = [this.at, [] as Node[]];
    for (;;) {
      while (this.take(/[\r\n:]+/y));
      if (this.isAtEnd() || this.sees(END_OF_BLOCK) || this.sees(END_OF_MEMBER))
        return blockNode(this.from(start), body);
      body.push(this.statement());
      if (!this.sees(/[\r\n:]|$/y)) body.push(this.broken());
    }
  }

  protected statement(): Node {
    return this.nested(() => {
      const start = this.next();
      // Old programs number their lines.
      this.take(/\d+ /y);
      const declared = this.declaration();
      if (declared) return declared;
      // A jump is not followed, and the notes say so.
      if (this.sees(/Go(?:To|Sub)\b/iy)) return this.broken();
      if (this.sees(PASSED_OVER)) return (this.skipRestOfLine(), blockNode(this.from(start), []));
      return this.keywordStatement(start, this.take(KEYWORD)?.toLowerCase());
    });
  }

  private keywordStatement(start: number, keyword: string | undefined): Node {
    switch (keyword) {
      case "if":
        return this.conditional(start);
      case "select":
        return this.selection(start);
      case "for":
        return this.take(/Each\b/iy) ? this.eachLoop(start) : this.countingLoop(start);
      case "do":
      case "while":
        return this.loop(start, keyword === "while");
      case "with": {
        const value = this.expression();
        const held: Node = {
          kind: "declare",
          ...spanOf(value),
          target: nameNode(value, `#with${++this.withDepth}`),
          value,
        };
        const body = this.closed([held, this.block()], /End\s+With\b/iy);
        this.withDepth--;
        return body;
      }
      case "using":
      case "synclock":
        return this.closed([this.variables(), this.block()], /End\s+(?:Using|SyncLock)\b/iy);
      case "try":
        return this.attempt();
      case "return":
      case "yield":
      case "throw": {
        const value = this.sees(END_OF_STATEMENT) ? undefined : this.expression();
        return { kind: "exit", ...this.from(start), how: keyword, value: value && this.asHeldBy("#result", value) };
      }
      case "exit":
      case "continue": {
        const leavesFunction = /sub|function|property/i.test(this.name() ?? "");
        if (leavesFunction)
          return { kind: "exit", ...this.from(start), how: "return", value: nameNode(this.from(start), "#result") };
        return { kind: "exit", ...this.from(start), how: keyword === "exit" ? "break" : "continue" };
      }
      case "print":
      case "lprint":
      case "put":
        return this.output(start, keyword);
      default:
        return this.assignmentOrCall(this.next());
    }
  }

  protected variables(): Node {
    const [start, declared] = [this.next(), [this.variable()]];
    while (this.take(/,\s*/y)) declared.push(this.variable());
    return blockNode(this.from(start), declared);
  }

  private assignmentOrCall(start: number): Node {
    const subject = this.sees(/Await\b|"/iy) ? this.expression() : this.postfixed(true);
    const operator = this.take(/[&+\-*/]?=/y)?.slice(0, -1);
    if (operator !== undefined) {
      this.skipLines();
      const given = this.expression();
      const value = subject.kind === "name" && operator === "" ? this.asHeldBy(subject.name, given) : given;
      if (subject.kind === "call" && subject.callee.kind === "name" && /^mid$/i.test(subject.callee.name))
        return opaqueNode(this.from(start), [], true);
      const target: Node =
        subject.kind === "call"
          ? { kind: "index", ...spanOf(subject), of: subject.callee, index: subject.args[0]?.value }
          : subject;
      return {
        kind: "assign",
        ...this.from(start),
        target,
        operator: operator === "&" ? "." : operator || undefined,
        value,
      };
    }
    if (this.sees(/[&+]/y)) return ((this.at = start), this.expression());
    if (subject.kind !== "name" && subject.kind !== "member") return subject;
    const args: Item[] = [];
    if (!this.sees(END_OF_STATEMENT))
      do args.push(this.argument());
      while (this.take(/[,;]/y) && !this.sees(END_OF_STATEMENT));
    return { kind: "call", ...this.from(start), callee: subject, args };
  }

  /** `Print #1, a; b` ends its line unless a semicolon is last. */
  private output(start: number, keyword: string): Node {
    if (this.sees(/\(/y) && keyword === "print") return ((this.at = start), this.assignmentOrCall(start));
    const file = this.take(/#\w+[ \t]*,(?:[ \t]*,)?/y)?.replace(/\W/g, "") ?? "";
    const parts: Node[] = [];
    let endsLine = keyword !== "put";
    while (!this.sees(END_OF_STATEMENT)) {
      parts.push(this.expression());
      endsLine = !this.take(/[;,]/y) && keyword !== "put";
    }
    const span = this.from(start);
    if (endsLine) parts.push(wordNode({ start: span.end, end: span.end }, "\r\n"));
    const callee: Node = { kind: "member", ...span, of: nameNode(span, `file${file}`), name: "write" };
    return { kind: "call", ...span, callee, args: [{ value: { kind: "text", ...span, parts } }] };
  }

  private conditional(start: number, isLaterArm = false): Node {
    const test = this.expression();
    this.take(/Then\b/iy);
    if (!isLaterArm && !this.sees(END_OF_LINE)) {
      const then = this.restOfLine();
      const otherwise = this.take(/Else\b/iy) ? this.restOfLine() : undefined;
      return { kind: "if", ...this.from(start), test, then, otherwise };
    }
    const then = this.block();
    const otherwise = this.take(/Else[ \t]*If\b/iy)
      ? this.nested(() => this.conditional(this.at, true))
      : this.closed(this.take(/Else\b/iy) ? [this.block()] : [], /End\s*If\b/iy);
    const isEmpty = otherwise.kind === "block" && otherwise.body.length === 0;
    return { kind: "if", ...this.from(start), test, then, otherwise: isEmpty ? undefined : otherwise };
  }

  private restOfLine(): Node {
    const [start, body] = [this.next(), [this.statement()]];
    while (this.take(/:/y) && !this.sees(END_OF_STATEMENT)) body.push(this.statement());
    return blockNode(this.from(start), body);
  }

  private selection(start: number): Node {
    this.take(/Case\b/iy);
    const subject = this.expression();
    const cases: Case[] = [];
    while (this.takeOnAnyLine(/Case\b/iy)) {
      const values: Node[] = [];
      if (!this.take(/Else\b/iy))
        do values.push(this.caseValue());
        while (this.take(/,/y));
      cases.push({ values, body: this.block() });
    }
    return this.closed([{ kind: "switch", ...this.from(start), subject, cases }], /End\s+Select\b/iy);
  }

  private caseValue(): Node {
    const start = this.next();
    const operator = this.take(/(?:Is\b\s*)?[<>=]+/iy)?.replace(/^is\s*/i, "");
    const value = this.expression();
    const last = this.take(/To\b/iy) && this.expression();
    const span = this.from(start);
    if (!last) return operator ? caseTest(span, (subject) => this.joined(span, operator, subject, value)) : value;
    return caseTest(span, (subject) =>
      operationNode(span, "and", operationNode(span, ">=", subject, value), operationNode(span, "<=", subject, last)),
    );
  }

  private loopVariable(): Node {
    const start = this.next();
    const name = this.name() ?? "";
    const variable = nameNode(this.from(start), name);
    if (this.take(/As\b/iy)) this.typeName();
    this.take(/=|In\b/iy);
    return variable;
  }

  private eachLoop(start: number): Node {
    const [item, of, body] = [this.loopVariable(), this.expression(), this.block()];
    return this.closed([{ kind: "each", ...this.from(start), item, of, body }], /Next\b[^\r\n:]*/iy);
  }

  private countingLoop(start: number): Node {
    const [item, first] = [this.loopVariable(), this.expression()];
    const last = this.take(/To\b/iy) ? this.expression() : this.broken();
    const step = this.take(/Step\b/iy) ? this.expression() : numberNode(this.from(this.at), 1);
    const [of, body] = [builtInNode(this.from(first.start), "through", first, last, step), this.block()];
    return this.closed([{ kind: "each", ...this.from(start), item, of, body }], /Next\b[^\r\n:]*/iy);
  }

  private loop(start: number, isWhile: boolean): Node {
    const condition = (): Node | undefined => {
      const word = this.take(/(?:While|Until)\b/iy)?.toLowerCase();
      const test = word && this.expression();
      return !test ? undefined : word === "until" ? operationNode(test, "!", test) : test;
    };
    const [test, body] = [isWhile ? this.expression() : condition(), this.block()];
    const ending = this.closed([], /(?:Loop|Wend|End\s+While)\b/iy);
    const goesOn = condition();
    const stop: Node = { kind: "exit", ...spanOf(ending), how: "break" };
    const step: Node = goesOn ? { kind: "if", ...spanOf(goesOn), test: goesOn, then: ending, otherwise: stop } : ending;
    return { kind: "while", ...this.from(start), test, step, body };
  }

  private attempt(): Node {
    const body = [this.block()];
    while (this.take(/Catch\b[^\r\n:]*/iy)) this.block();
    if (this.take(/Finally\b/iy)) body.push(this.block());
    return this.closed(body, /End\s+Try\b/iy);
  }

  private closed(body: readonly Node[], ending: RegExp): Node {
    const isClosed = this.takeOnAnyLine(ending) !== undefined;
    const span = this.from(body[0]?.start ?? this.at);
    return blockNode(span, isClosed ? body : [...body, opaqueNode(this.from(this.at), [], true)]);
  }
}
