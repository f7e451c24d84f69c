import { toBase64 } from "../base/bytes";

/** A piece of documentation. Only "help" is Markdown, so text from a job can never act as Markdown. */
export type Block =
  | { readonly kind: "heading"; readonly text: string; readonly code?: string }
  | { readonly kind: "help"; readonly markdown: string }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "facts"; readonly facts: readonly Fact[]; readonly isRunIn?: boolean }
  | { readonly kind: "table"; readonly head: readonly string[]; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: "example"; readonly sbpl: string }
  | { readonly kind: "picture"; readonly png: Uint8Array };

export type Fact = readonly [name: string, value: string];

export function toMarkdown(blocks: readonly Block[]): string {
  return blocks.map(markdownOf).filter(Boolean).join("\n\n");
}

export function toPlainText(blocks: readonly Block[]): string {
  return blocks.map(plainTextOf).filter(Boolean).join("\n\n");
}

/** Text from a job, fit for one line of a list or a hover. */
export function oneLine(text: string, most: number): string {
  const characters = [...text.slice(0, 2 * most + 1)];
  const shown = characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
  return shown.replace(/[\0-\x1f]/g, (control) => String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)));
}

const CONTROL_PICTURES = 0x2400;

function markdownOf(block: Block): string {
  // VS Code leaves no room between a hover's columns.
  const row = (cells: readonly string[]): string => `| ${cells.map(escaped).join("\u2003\u200b | ")} |`;
  switch (block.kind) {
    case "heading":
      return `**${escaped(block.text)}**${block.code ? ` \`${block.code}\`` : ""}`;
    case "help":
      return block.markdown;
    case "text":
      return escaped(block.text);
    case "facts":
      return block.facts
        .map(([name, value]) => `**${escaped(name)}:** ${escaped(value)}`)
        .join(block.isRunIn ? " · " : "  \n");
    case "table":
      return [row(block.head), `${"| :-- ".repeat(block.head.length)}|`, ...block.rows.map(row)].join("\n");
    case "example":
      return `\`\`\`sbpl\n${block.sbpl}\n\`\`\``;
    case "picture":
      return `![The graphic](data:image/png;base64,${toBase64(block.png)})`;
  }
}

function plainTextOf(block: Block): string {
  switch (block.kind) {
    case "heading":
      return block.code ? `${block.text} (${block.code})` : block.text;
    case "help":
      return block.markdown;
    case "text":
      return block.text;
    case "facts":
      return block.facts.map(([name, value]) => `${name}: ${value}`).join("\n");
    case "table":
      return block.rows.map(([name, ...cells]) => `${name}: ${cells.filter(Boolean).join(" | ")}`).join("\n");
    case "example":
      return block.sbpl;
    case "picture":
      return "";
  }
}

/** Bare addresses become links, and `$(name)` an icon, unless they are broken too. */
function escaped(text: string): string {
  return text.replace(/[\r\n\u2028\u2029]/g, " ").replace(/[\\`*_[\]<>|~&$@#]|:(?=\/)|(?<=www)\./gi, "\\$&");
}
