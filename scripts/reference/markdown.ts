/** Cells are Markdown. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map(row).join("\n");
}

/** Plain text, as Markdown. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>~$]/g, "\\$&");
}

export function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** A link to a heading of the same page. */
export function linkTo(heading: string, label = heading): string {
  const anchor = heading.toLowerCase().replace(/[^\w -]/g, "");
  return `[${label}](#${anchor.replaceAll(" ", "-")})`;
}
