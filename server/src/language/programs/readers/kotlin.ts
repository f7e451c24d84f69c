import { lazy } from "../../../base/cache";
import { constructorCall, namedEnumerators, startingWith, type Enumerator } from "../syntax/classes";
import {
  blockNode,
  CONSTRUCTOR,
  nameNode,
  opaqueNode,
  operationNode,
  scopeNode,
  spanOf,
  SUPER,
  type Node,
  type Parameter,
} from "../syntax/nodes";
import { KotlinExpressions, NAME, TYPE, TYPE_ARGUMENTS } from "./kotlin-expressions";

export function readKotlin(source: string): Node {
  return new KotlinReader(source).file();
}

const MODIFIERS =
  /(?:@[\w.:]+(?:\((?:[^()]|\([^()]*\))*\))?\s*|(?:public|private|protected|internal|override|open|abstract|final|const|lateinit|data|sealed|enum|inner|inline|suspend|operator|infix|companion|vararg|noinline|crossinline|tailrec|external)[ \t]+(?=[\w@]))+/y;
const KEYWORD =
  /(?:import|package|typealias|va[lr]|fun|class|interface|for|while|do|constructor)\b|object\b(?!\s*:)|init(?=\s*\{)/y;
const BRACES = /"""[^]*?"""|"(?:\\.|[^"\\\r\n])*"|'\\?.'|\/\/.*|\/\*[^]*?\*\/|[{}]/g;

class KotlinReader extends KotlinExpressions {
  file(): Node {
    const body: Node[] = [];
    while (!this.isAtEnd())
      body.push(...this.statements(), ...(this.take(/\}/y) ? [opaqueNode(this.from(this.at), [], true)] : []));
    return blockNode(this.from(0), body);
  }

  protected block(): Node {
    const [start, body] = [this.at, this.statements()];
    if (!this.take(/\}/y)) body.push(this.broken());
    return scopeNode(this.from(start), body);
  }

  protected statement(): Node {
    return this.nested(() => {
      const start = this.next();
      const modifiers = this.take(MODIFIERS) ?? "";
      const keyword = this.take(KEYWORD);
      switch (keyword) {
        case "import":
        case "package":
        case "typealias":
          return (this.skipRestOfLine(), blockNode(this.from(start), []));
        case "val":
        case "var":
          return this.variable(start);
        case "fun":
        case "constructor":
          return this.function(start, keyword === "constructor");
        case "class":
        case "interface":
        case "object":
          return this.type(start, modifiers);
        case "init":
          return this.body();
        case "for":
        case "while":
        case "do":
          return this.loop(start, keyword);
        default:
          return this.assignment(start);
      }
    });
  }

  private statements(): Node[] {
    const body: Node[] = [];
    for (;;) {
      while (this.take(/[\r\n;]+/y));
      if (this.isAtEnd() || this.sees(/\}/y)) return body;
      body.push(this.statement());
      if (!this.sees(/[\r\n;}]|$/y)) body.push(this.broken());
    }
  }

  private assignment(start: number): Node {
    const target = this.expression();
    const operator = this.take(/[-+*/%]?=(?!=)/y)?.slice(0, -1);
    if (operator === undefined) return target;
    const value = (this.skipLines(), this.expression());
    return { kind: "assign", ...this.from(start), target, operator: operator || undefined, value };
  }

  private variable(start: number): Node {
    const extended = this.take(/\w+\??\.(?=\w)/y);
    const target = this.binding();
    if (target.kind === "name" && this.takeOnAnyLine(/get\(\)/y)) {
      const parameters = extended ? [{ target: nameNode(target, "this") }] : [];
      return { ...this.functionBody(start, target.name, parameters), isGetter: true, receiver: extended && "this" };
    }
    const value = this.take(/=|by\b/y) ? (this.skipLines(), this.expression()) : undefined;
    this.takeOnAnyLine(/(?:private|protected|internal) +set\b/y);
    return { kind: "declare", ...this.from(start), target, value };
  }

  private function(start: number, isConstructor: boolean): Node {
    this.take(TYPE_ARGUMENTS);
    const extended = this.take(/\w+(?:<[^>\r\n]*>)?\??\./y);
    const receiver = extended ? [{ target: nameNode(this.from(start), "this") }] : [];
    const name = isConstructor ? CONSTRUCTOR : this.take(NAME);
    const parameters = [...receiver, ...this.parameters()];
    const other = isConstructor ? this.take(/:\s*(?:this|super)\b/y)?.replace(/\W/g, "") : undefined;
    const chain = other === undefined ? undefined : constructorCall(this.from(start), other, this.arguments());
    if (this.take(/:\s*/y)) this.take(TYPE);
    const definition = { ...this.functionBody(start, name, parameters), receiver: extended && "this" };
    return startingWith(chain, chain ? { ...definition, isAbstract: false } : definition);
  }

  private functionBody(
    start: number,
    name: string | undefined,
    parameters: readonly Parameter[],
  ): Node & { kind: "function" } {
    if (!this.takeOnAnyLine(/\{/y)) {
      const body = this.takeOnAnyLine(/=/y) ? (this.skipLines(), this.expression()) : opaqueNode(this.from(start));
      return {
        kind: "function",
        ...this.from(start),
        name,
        parameters,
        body: () => body,
        isExpression: true,
        isAbstract: body.kind === "opaque",
      };
    }
    const from = this.at;
    this.skipBraces();
    return {
      kind: "function",
      ...this.from(start),
      name,
      parameters,
      body: lazy(() => this.readAt(from, () => this.block())),
    };
  }

  private skipBraces(): void {
    BRACES.lastIndex = this.at;
    for (let depth = 1, match; depth > 0; depth += match?.[0] === "{" ? 1 : match?.[0] === "}" ? -1 : 0) {
      match = BRACES.exec(this.source);
      this.at = match ? BRACES.lastIndex : this.source.length;
      if (!match) return;
    }
  }

  private parameters(): Parameter[] {
    const parameters: Parameter[] = [];
    if (!this.take(/\(/y)) return parameters;
    this.items(/\)/y, () => {
      const isRest = this.take(MODIFIERS)?.includes("vararg");
      const isField = this.take(/va[lr]\b/y) !== undefined;
      const target = this.binding();
      parameters.push({ target, isRest, isField, fallback: this.take(/=/y) ? this.expression() : undefined });
      return { value: target };
    });
    return parameters;
  }

  private type(start: number, modifiers: string): Node {
    const name = this.take(NAME) ?? "";
    this.take(TYPE_ARGUMENTS);
    this.take(MODIFIERS);
    this.take(/constructor\b/y);
    // A plain parameter is in sight of the fields' first values, as a field would be.
    const parameters = this.parameters().map((parameter) => ({ ...parameter, isField: true }));
    const header = this.from(start);
    const base = this.take(/:\s*[\w.]+(?:<[^(){}\r\n]*>)?/y) ?? "";
    const chain = base && this.sees(/\(/y) ? constructorCall(header, SUPER, this.arguments()) : undefined;
    const heritage = base + (base && this.take(/(?:,\s+|\([^(){}]*\)|[^{}\r\n])*/y));
    const hasBody = this.take(/\{/y);
    const members = hasBody && modifiers.includes("enum") ? namedEnumerators(this.enumerators(), name) : [];
    if (hasBody) members.push(this.block());
    if (modifiers.includes("companion")) return blockNode(this.from(start), members);
    if (parameters.length > 0 || chain) {
      const body = (): Node => chain ?? blockNode(header, []);
      members.unshift({ kind: "function", ...header, name: CONSTRUCTOR, parameters, body });
    }
    return { kind: "class", ...this.from(start), name, members, heritage };
  }

  private enumerators(): Enumerator[] {
    const found: Enumerator[] = [];
    do {
      this.skipLines();
      this.take(MODIFIERS);
      const [start, name] = [this.next(), this.take(NAME)];
      if (name === undefined) break;
      const args = this.arguments();
      found.push({ ...this.from(start), name, args });
      if (this.take(/\{/y)) this.skipBraces();
    } while (this.takeOnAnyLine(/,/y));
    return found;
  }

  private loop(start: number, keyword: string): Node {
    if (keyword === "while") {
      const [test, body] = [this.inBrackets(), this.body()];
      return { kind: "while", ...this.from(start), test, body };
    }
    if (keyword === "do") {
      const [body, goesOn] = [this.body(), this.takeOnAnyLine(/while\b/y) ? this.inBrackets() : this.broken()];
      const [test, then] = [
        operationNode(goesOn, "!", goesOn),
        { kind: "exit", ...spanOf(goesOn), how: "break" } as const,
      ];
      return {
        kind: "while",
        ...this.from(start),
        test: undefined,
        body,
        step: { kind: "if", ...spanOf(goesOn), test, then, otherwise: undefined },
      };
    }
    const item = this.take(/\(/y) ? this.binding() : this.broken();
    const of = this.take(/in\b/y) ? this.expression() : this.broken();
    const body = this.take(/\)/y) ? this.body() : this.broken();
    return { kind: "each", ...this.from(start), item, of, body };
  }
}
