// What our own readers share: a place in the text, and expressions by precedence. None of it throws, whatever the text.
import type { Span } from "../../../base/span";
import { readCharacters, type Characters, type Quoting } from "../syntax/literals";
import { opaqueNode, operationNode, type Item, type Node, type NodeOf } from "../syntax/nodes";

/** All patterns that a scanner is given are sticky. */
export interface Lexicon {
  /** Blanks and comments, but no line break that ends a statement. */
  readonly blanks: RegExp;
  readonly operator: RegExp;
  /** The operators in lower case, split by blanks, in rows from the loosest to the tightest. */
  readonly precedence: readonly string[];
}

/** How to find the end of a literal and its interpolations. */
export interface LiteralForm {
  readonly quoting: Quoting;
  /** Text, up to an interpolation or the end. */
  readonly text: RegExp;
  readonly closing: RegExp;
  /** Reads the interpolation that starts here, if one does. */
  hole?(): Node | undefined;
}

const LINE_BREAK = /[\r\n]+/y;
const REST_OF_LINE = /[^\r\n]*/y;
const COMMA = /,/y;
const DEEPEST = 200;

export abstract class Scanner {
  /** Just after what was last taken. */
  protected at = 0;
  private depth = 0;
  private skipped = { from: -1, to: -1 };

  constructor(
    protected readonly source: string,
    private readonly lexicon: Lexicon,
  ) {}

  protected abstract operand(): Node;

  protected expression(loosest = 0): Node {
    return this.nested(() => {
      const start = this.next();
      let left = this.operand();
      for (;;) {
        const before = this.at;
        const operator = this.take(this.lexicon.operator)?.trim().toLowerCase();
        const level = operator ? this.lexicon.precedence.findIndex((row) => ` ${row} `.includes(` ${operator} `)) : -1;
        if (level < loosest) return ((this.at = before), left);
        this.skipLines();
        const right = this.expression(level + 1);
        left = this.joined(this.from(start), operator!, left, right);
      }
    });
  }

  protected joined(span: Span, operator: string, left: Node, right: Node): Node {
    return operationNode(span, operator, left, right);
  }

  /** Reads something that may hold itself, unless that has gone too deep. */
  protected nested(read: () => Node): Node {
    const node = ++this.depth > DEEPEST ? this.broken() : read();
    this.depth--;
    return node;
  }

  /** After the opening bracket. */
  protected items(closing: RegExp, item: () => Item): Item[] {
    const items: Item[] = [];
    do {
      this.skipLines();
      if (this.take(closing)) return items;
      items.push(item());
    } while (this.takeOnAnyLine(COMMA));
    if (!this.takeOnAnyLine(closing)) items.push({ value: this.broken() });
    return items;
  }

  /** After the opening quote, which is at `start`. */
  protected literal(start: number, { quoting, text, closing, hole }: LiteralForm): NodeOf<"text"> {
    const literal = { start, end: start, quoting };
    const parts: (Characters | Node)[] = [];
    for (;;) {
      const from = this.at;
      this.takeHere(text);
      parts.push(...readCharacters(this.source, this.from(from), literal));
      if (this.takeHere(closing) !== undefined) break;
      const value = hole?.();
      parts.push(value ?? opaqueNode(this.from(this.at), [], true));
      if (!value) break;
    }
    literal.end = this.at;
    return { kind: "text", ...this.from(start), parts };
  }

  /** Gives up on the rest of the line. */
  protected broken(): Node {
    const start = this.at;
    this.skipRestOfLine();
    return opaqueNode(this.from(start), [], true);
  }

  protected skipRestOfLine(): void {
    this.takeHere(REST_OF_LINE);
  }

  protected skipLines(): void {
    while (this.take(LINE_BREAK));
  }

  /** Where the next token starts. */
  protected next(): number {
    if (this.skipped.from !== this.at) {
      const { blanks } = this.lexicon;
      blanks.lastIndex = this.at;
      this.skipped = { from: this.at, to: blanks.test(this.source) ? blanks.lastIndex : this.at };
    }
    return this.skipped.to;
  }

  protected isAtEnd(): boolean {
    return this.next() >= this.source.length;
  }

  protected sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.next();
    return pattern.test(this.source);
  }

  protected take(pattern: RegExp): string | undefined {
    return this.takeAt(pattern, this.next());
  }

  /** With no blanks before it. */
  protected takeHere(pattern: RegExp): string | undefined {
    return this.takeAt(pattern, this.at);
  }

  protected takeOnAnyLine(pattern: RegExp): string | undefined {
    const before = this.at;
    this.skipLines();
    const taken = this.take(pattern);
    if (taken === undefined) this.at = before;
    return taken;
  }

  protected from(start: number): Span {
    return { start, end: Math.max(start, this.at) };
  }

  /** Reads something that was passed over, at a later time. */
  protected readAt(offset: number, read: () => Node): Node {
    const before = this.at;
    this.at = offset;
    const node = read();
    this.at = before;
    return node;
  }

  private takeAt(pattern: RegExp, start: number): string | undefined {
    pattern.lastIndex = start;
    return pattern.test(this.source) ? this.source.slice(start, (this.at = pattern.lastIndex)) : undefined;
  }
}
