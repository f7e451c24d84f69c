import { lazy } from "../../../base/cache";
import { namedEnumerators, plainEnumerators, type Enumerator } from "../syntax/classes";
import { blockNode, CONSTRUCTOR, emptyArray, nameNode, spanOf, type Node, type Parameter } from "../syntax/nodes";
import { BasicStatements } from "./basic-statements";

export function readBasic(source: string, isDotNet: boolean): Node {
  return new BasicReader(source, isDotNet).file();
}

const MODIFIERS =
  /(?:<\w[^>\r\n]*>\s*(?:_\s+)?|(?:Public|Private|Protected|Friend|Shared|Static|Global|Dim|Const|ReadOnly|WriteOnly|Partial|Overrides|Overridable|Overloads|Shadows|NotInheritable|MustInherit|Async|Iterator|WithEvents|Default)[ \t]+)+/iy;
const END_OF_METHOD = /(?:^|:)([ \t]*)End[ \t]+(?:Sub|Function|Get|Property)\b/gim;

class BasicReader extends BasicStatements {
  file(): Node {
    const body = [this.block()];
    // Whatever ends a block that was never opened is passed over.
    while (!this.isAtEnd()) {
      this.skipRestOfLine();
      body.push(this.block());
    }
    return blockNode(this.from(0), body);
  }

  protected declaration(): Node | undefined {
    const start = this.next();
    const modifiers = this.take(MODIFIERS);
    const abstract = this.take(/MustOverride[ \t]+(?:Sub|Function)[ \t]+/iy) && this.name();
    if (abstract) {
      const [parameters, span] = [this.parameters(), (this.skipRestOfLine(), this.from(start))];
      return {
        kind: "function",
        ...span,
        name: abstract,
        parameters,
        body: () => blockNode(span, []),
        isAbstract: true,
      };
    }
    if (this.take(/(?:Declare|Event|Delegate|MustOverride|Namespace)\b[^\r\n]*(?:(?<=[_,(][ \t]*)\r?\n[^\r\n]*)*/iy)) {
      return blockNode(this.from(start), []);
    }
    if (this.take(/Enum[ \t]+(?=\w)(?!As\b)/iy)) return this.enumeration(start);
    if (this.take(/(?:Class|Module|Structure|Type)[ \t]+(?=\w)(?!As\b)/iy)) return this.type(start);
    if (this.take(/(?:Sub|Function|Property[ \t]+[GLS]et)[ \t]+(?=[\p{L}_[])/iuy)) return this.method(start, modifiers);
    if (this.take(/Property[ \t]/iy)) return this.property(start);
    return modifiers === undefined ? undefined : this.variables();
  }

  protected variable(): Node {
    const start = this.next();
    const name = this.name();
    if (name === undefined) return this.broken();
    const target = nameNode(this.from(start), name);
    const bounds = this.take(/\([^)\r\n]*\)/y);
    const hasType = this.take(/As\b/iy);
    let value = hasType && this.take(/New\b/iy) ? this.creation(this.next()) : undefined;
    const type = hasType && !value ? this.typeName() + (this.take(/\(\)|\*\s*\d+/y) ?? bounds ?? "") : "";
    this.types.set(name.toLowerCase(), type);
    if (this.take(/=/y)) value = this.asHeldBy(name, (this.skipLines(), this.expression()));
    else if (bounds && bounds !== "()") value = emptyArray(target, type);
    return { kind: "declare", ...this.from(start), target, value };
  }

  protected lambda(start: number): Node {
    const parameters = this.parameters();
    const isExpression = !this.sees(/[\r\n]/y);
    const isSub = /^s/i.test(this.source[start]!);
    const body = !isExpression ? this.block() : isSub ? this.statement() : this.expression();
    if (!isExpression) this.take(/End\s+\w+/iy);
    return { kind: "function", ...this.from(start), parameters, body: () => body, isExpression };
  }

  private type(start: number): Node {
    const name = this.name() ?? "";
    const onLine = this.take(/:[ \t]*Inherits\b.*/iy);
    this.skipRestOfLine();
    const heritage = onLine ?? this.takeOnAnyLine(/Inherits\b.*/iy);
    const members = [this.block()];
    while (!this.isAtEnd() && !this.take(/End\s+(?:Class|Module|Structure|Type)\b/iy)) {
      this.skipRestOfLine();
      members.push(this.block());
    }
    return { kind: "class", ...this.from(start), name, members, heritage };
  }

  private enumeration(start: number): Node {
    const [name, found] = [this.name() ?? "", [] as Enumerator[]];
    for (this.skipRestOfLine(); !this.isAtEnd() && !this.takeOnAnyLine(/End\s+Enum\b/iy); this.skipRestOfLine()) {
      this.skipLines();
      this.take(MODIFIERS);
      const member = this.variable();
      if (member.kind === "declare" && member.target.kind === "name")
        found.push({ ...spanOf(member), name: member.target.name, value: member.value });
    }
    const members = this.isDotNet ? namedEnumerators(found) : plainEnumerators(found);
    return { kind: "class", ...this.from(start), name, members };
  }

  private method(start: number, modifiers = ""): Node {
    const name = this.name() ?? "";
    this.take(/\(Of\b[^)\r\n]*\)/iy);
    const fields = this.types;
    this.types = new Map();
    const parameters = this.parameters();
    if (this.take(/As\b/iy)) this.types.set("#result", this.typeName() + (this.take(/\(\)/y) ?? ""));
    const own = this.types;
    this.types = fields;
    const [first] = parameters;
    const receiver = /<.*Extension/i.test(modifiers) && first?.target.kind === "name" ? first.target.name : undefined;
    this.take(/[^\r\n:]*/y);
    const body = this.deferredBody(start, name, own);
    const called = name.toLowerCase() === "new" ? CONSTRUCTOR : name;
    return {
      kind: "function",
      ...this.from(start),
      name: called,
      parameters,
      body,
      receiver,
      isGetter: parameters.length === 0,
    };
  }

  private property(start: number): Node {
    const variable = this.variable();
    this.skipRestOfLine();
    if (variable.kind !== "declare" || variable.target.kind !== "name" || !this.takeOnAnyLine(/Get\b/iy))
      return variable;
    const { name } = variable.target;
    const body = this.deferredBody(this.at, name);
    this.take(/[^]*?End[ \t]+Property\b/iy);
    return { kind: "function", ...this.from(start), name, parameters: [], body, isGetter: true };
  }

  private parameters(): Parameter[] {
    if (!this.take(/\(/y)) return [];
    const parameters: Parameter[] = [];
    this.items(/\)/y, () => {
      const modifiers = this.take(/(?:(?:Optional|ByVal|ByRef|ParamArray)\s+)+/iy) ?? "";
      const value = this.variable();
      if (value.kind === "declare") {
        const [isRest, isReference] = [
          /ParamArray/i.test(modifiers),
          this.isDotNet ? /ByRef/i.test(modifiers) : !/ByVal/i.test(modifiers),
        ];
        const type = value.target.kind === "name" ? this.types.get(value.target.name.toLowerCase()) : undefined;
        parameters.push({ target: value.target, type, fallback: value.value, isRest, isReference });
      }
      return { value };
    });
    return parameters;
  }

  /** Passes over a method's body. A lambda in it also ends in `End Sub`, but is indented further. */
  private deferredBody(start: number, name: string, own = new Map<string, string>()): () => Node {
    const from = this.at;
    const indent = start - this.source.lastIndexOf("\n", start - 1) - 1;
    END_OF_METHOD.lastIndex = from;
    let end = END_OF_METHOD.exec(this.source);
    const hasLambda = end && /\b(?:Sub|Function)[ \t]*\(/i.test(this.source.slice(from, end.index));
    while (hasLambda && end && end[1]!.length > indent) end = END_OF_METHOD.exec(this.source);
    this.at = end ? END_OF_METHOD.lastIndex : this.source.length;
    return lazy(() => {
      const fields = this.types;
      this.types = new Map([...fields, ...own]);
      const body = this.readAt(from, () => this.body(name));
      this.types = fields;
      return body;
    });
  }

  private body(name: string): Node {
    this.functionName = name.toLowerCase();
    const result = nameNode(this.from(this.at), "#result");
    const body: Node[] = [{ kind: "declare", ...spanOf(result), target: result, value: undefined }, this.block()];
    if (!this.sees(/End\s+(?:Sub|Function|Get|Property)\b/iy)) body.push(this.broken());
    return blockNode(this.from(result.start), [
      ...body,
      { kind: "exit", ...this.from(this.at), how: "return", value: result },
    ]);
  }
}
