import { Cache } from "../../../base/cache";
import { ESCAPE_IN_CODE } from "../../../messages/programs";
import { detached } from "../../parser/reader";
import type { Dialect } from "../syntax/dialect";
import { CONSTRUCTOR, type Node, type NodeOf } from "../syntax/nodes";

/** A function, a variable or a field, at the top of the file or in a class. */
export interface Definition {
  readonly name: string;
  readonly node: Node;
  readonly owner: NodeOf<"class"> | undefined;
}

const JUST_ESCAPE =
  /^\s*(?:\(?\(char\) ?(?:27|0x1b)|[\w.$]*ch\w*r\w*\$?\((?:27|0x1b|&H1B)\)|["']\\(?:x1b|u001b|033)["'])\)?(?:\.ToString\(\))?\s*(?:[;'#]|$)/i;

interface Scan {
  readonly family: Dialect["family"];
  readonly words: ReadonlySet<string>;
  readonly hasEscape: boolean;
}

/** By a definition's text, which most edits leave as it was. */
const scans = new Cache<string, Scan>(1000);

/** What a file defines, and which of that can have to do with a job. It is worked out without reading any body. */
export class Outline {
  readonly classes = new Map<string, NodeOf<"class">>();
  /** The definitions that hold ESC or lead to it, each after those that it uses. */
  readonly relevant: Definition[] = [];
  private readonly definitions = new Map<string, Definition[]>();
  private readonly relevantNames = new Set<string>();
  private readonly relevance = new Map<Node, boolean>();
  private readonly escapeNames = new Set<string>();
  private readonly heritages = new Map<NodeOf<"class">, string>();
  private readonly lineages = new Map<NodeOf<"class">, readonly NodeOf<"class">[]>();
  private readonly owners = new Map<Node, NodeOf<"class"> | undefined>();
  private readonly assignments = new Map<string, number>();

  constructor(
    readonly source: string,
    readonly root: Node,
    readonly dialect: Dialect,
  ) {
    this.collect(root, undefined);
    this.findRelevant();
  }

  /** A name as the language tells it from others. */
  key(name: string): string {
    return this.dialect.family === "basic" ? name.toLowerCase() : name;
  }

  named(name: string): readonly Definition[] {
    return this.definitions.get(this.key(name)) ?? [];
  }

  ownerOf(definition: Node): NodeOf<"class"> | undefined {
    return this.owners.get(definition);
  }

  /** A class, and those of the file that it inherits from, the nearest first. */
  lineage(type: NodeOf<"class">): readonly NodeOf<"class">[] {
    if (!this.lineages.has(type)) {
      const found = new Set([type]);
      for (const each of found) {
        const heritage = (this.heritages.get(each) ?? "").replace(/<[^>]*>|(?<=\w)\([^]*\)/g, "");
        for (const word of this.wordsIn(heritage)) found.add(this.classes.get(word) ?? type);
      }
      this.lineages.set(type, [...found]);
    }
    return this.lineages.get(type)!;
  }

  isRelevant(node: Node): boolean {
    if (!this.relevance.has(node)) {
      const text = this.source.slice(node.start, node.end);
      this.relevance.set(
        node,
        ESCAPE_IN_CODE.test(text) || [...this.wordsIn(text)].some((word) => this.relevantNames.has(word)),
      );
    }
    return this.relevance.get(node)!;
  }

  wordsOf({ start, end }: Node): ReadonlySet<string> {
    return this.scan(this.source.slice(start, end)).words;
  }

  /** Whether a variable may no longer have its first value when a job is built. */
  isReassigned(name: string): boolean {
    if (!this.assignments.has(name)) {
      const pattern = new RegExp(
        String.raw`\b${name.replace(/\W/g, "")}\b(?: *(?::|As\b) *[\w.?]+)? *(?:[-+&.]?=(?![=>])|\+\+)`,
        "gi",
      );
      this.assignments.set(name, this.source.match(pattern)?.length ?? 0);
    }
    return this.assignments.get(name)! > 1;
  }

  isSetToEscape(name: string): boolean {
    return this.escapeNames.has(this.key(name));
  }

  isConstant({ name, node }: Definition): boolean {
    const before =
      this.source.slice(Math.max(0, node.start - 100), node.start + 1).replace(/^[^]*[\r\n;]/, "") +
      this.source.slice(node.start + 1, node.start + 20).replace(/[\r\n;][^]*/, "");
    return !/[a-z]/.test(name) || /\b(?:const|final|val|readonly)\b/i.test(before);
  }

  private collect(node: Node, owner: NodeOf<"class"> | undefined): void {
    const define = (name: string, defined: Node): void => {
      const key = this.key(name);
      this.definitions.set(key, [...(this.definitions.get(key) ?? []), { name, node: defined, owner }]);
      this.owners.set(defined, owner);
    };
    if (node.kind === "block") for (const each of node.body) this.collect(each, owner);
    else if (node.kind === "if") for (const arm of [node.then, node.otherwise ?? []].flat()) this.collect(arm, owner);
    else if (node.kind === "function" && node.name) define(node.name, node);
    else if (node.kind === "class") {
      // The parts of a partial class are one class.
      const type = this.classes.get(this.key(node.name)) ?? node;
      this.classes.set(this.key(node.name), type);
      this.heritages.set(type, `${this.heritages.get(type) ?? ""} ${node.heritage ?? ""}`);
      for (const member of node.members) this.collect(member, type);
    } else if ((node.kind === "declare" || (node.kind === "assign" && !node.operator)) && node.target.kind === "name") {
      define(node.target.name, node.value?.kind === "function" ? node.value : node);
    }
  }

  private findRelevant(): void {
    const all = [...this.definitions.values()].flat();
    const textOf = ({ node }: Definition): string => this.source.slice(node.start, node.end);
    const scanned = new Map(all.map((definition) => [definition, this.scan(textOf(definition))]));
    const users = new Map<string, Definition[]>();
    for (const [definition, { words }] of scanned)
      for (const word of words) if (!users.get(word)?.push(definition)) users.set(word, [definition]);

    const found = new Set(all.filter((definition) => scanned.get(definition)!.hasEscape));
    const spread = (name: string): void => {
      const word = this.key(name.replace("$", ""));
      if (this.relevantNames.has(word)) return;
      this.relevantNames.add(word);
      for (const user of users.get(word) ?? []) found.add(user);
    };
    // A variable may get its ESC in a constructor, or anywhere else.
    for (const [, name, value] of this.source.matchAll(/\b(\w+)\$? *=(?!=)([^=\r\n]{1,40})$/gm)) {
      if (ESCAPE_IN_CODE.test(`=${value}`)) spread(name!);
      if (JUST_ESCAPE.test(value!)) this.escapeNames.add(this.key(name!));
    }
    for (const { name, owner } of found) spread(name === CONSTRUCTOR && owner ? owner.name : name);

    const visit = (definition: Definition, depth: number): void => {
      if (!found.delete(definition)) return;
      if (depth < 100)
        for (const word of scanned.get(definition)!.words) for (const used of this.named(word)) visit(used, depth + 1);
      this.relevant.push(definition);
    };
    for (const definition of all) this.relevance.set(definition.node, found.has(definition));
    for (const definition of all) visit(definition, 0);
  }

  private scan(written: string): Scan {
    const [known, { family }] = [scans.get(written), this.dialect];
    if (known?.family === family) return known;
    const own = detached(written);
    return scans.set(own, { family, words: this.wordsIn(own), hasEscape: ESCAPE_IN_CODE.test(own) });
  }

  private wordsIn(text: string): Set<string> {
    return new Set(this.key(text).match(/[\p{L}_][\p{L}\d_]*/gu));
  }
}
