import { OVERLAY_COLOURS, type Comparison, type FieldChange } from "../../../server/src/messages/review";

const STYLE = `
  body { padding: 12px 16px; }
  h1, h2 { margin: 0 0 8px; font-size: inherit; font-weight: 600; }
  section { margin-top: 12px; padding-top: 12px; border-top: 1px solid var(--vscode-panel-border); }
  figure { margin: 0 0 12px; min-width: 0; }
  figcaption, .faint { color: var(--vscode-descriptionForeground); }
  figcaption { margin-bottom: 4px; }
  img { display: block; max-height: 60vh; outline: 1px solid var(--vscode-contrastBorder, var(--vscode-panel-border)); }
  .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
  .key { margin-right: 12px; white-space: nowrap; }
  .key i { display: inline-block; width: 9px; height: 9px; margin-right: 5px; border-radius: 2px; }
  table { margin-bottom: 12px; border-collapse: collapse; }
  td { padding: 2px 12px 2px 0; vertical-align: top; }
  td:nth-child(2) { overflow-wrap: anywhere; }
  td:last-child { white-space: nowrap; }`;

/** A comparison, or why there is none. The page runs no script. */
export function comparePage(outcome: Comparison | string, earlierName: string): string {
  const { summary, labels } = typeof outcome === "string" ? { summary: outcome, labels: [] } : outcome;
  const { went, came, same } = OVERLAY_COLOURS;
  const keys = [key(went, `Only in ${earlierName}`), key(came, "Only now"), key(same, "In both")].join(" ");
  const sections = labels.map(
    (label) => `<section>
      <h2>${escaped(label.summary)}</h2>
      <table>${label.changes.map((change) => row(change, earlierName)).join("")}</table>
      ${figure(label.overlay, "Overlay", keys)}
      <div class="pair">${figure(label.earlier, earlierName)}${figure(label.later, "Now")}</div>
    </section>`,
  );
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
    <title>Label comparison</title>
    <style>${STYLE}</style>
  </head>
  <body><h1 id="comparison">${escaped(summary)}</h1>${sections.join("")}</body>
</html>`;
}

const KINDS = { moved: "Moved", changed: "Changed", came: "Came", went: "Went" };

function row({ kind, field, detail, line, isInEarlier }: FieldChange, earlierName: string): string {
  const [what, where] = [
    detail ? `${field}: ${detail}` : field,
    `line ${line}${isInEarlier ? ` of ${earlierName}` : ""}`,
  ];
  return `<tr><td>${KINDS[kind]}</td><td>${escaped(what)}</td><td class="faint">${where}</td></tr>`;
}

function figure(png: string, name: string, caption = name): string {
  return `<figure><figcaption>${caption}</figcaption><img alt="${name}" src="data:image/png;base64,${png}"></figure>`;
}

function key(colour: string, meaning: string): string {
  return `<span class="key"><i style="background: #${colour}"></i>${meaning}</span>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
