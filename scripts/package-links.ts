import { posix } from "node:path";
import { unzipSync } from "fflate";
import { PNG } from "pngjs";

type Files = Readonly<Record<string, Uint8Array>>;

const [ROOT, PAGE, INDEX] = ["extension/", "extension/readme.md", "extension/docs/index.md"];

/** What in a .vsix leads nowhere: its pages' links and pictures, and the files that its manifest names. */
export function* brokenLinksIn(vsix: Uint8Array): Iterable<string> {
  const files = unzipSync(vsix);
  const pages = Object.keys(files).filter((name) => name.endsWith(".md"));
  for (const page of pages) {
    for (const target of targetsIn(textOf(files, page))) {
      const isSound = page === PAGE ? isInlinePicture(target) : leadsSomewhere(files, page, target);
      if (!isSound) yield `${page}: ${target.slice(0, 80)}`;
    }
  }
  const indexed = [INDEX, ...targetsIn(textOf(files, INDEX)).map((target) => resolved(INDEX, target))];
  for (const page of pages) {
    if (page.startsWith(posix.dirname(INDEX)) && !indexed.includes(page)) yield `${INDEX} does not list ${page}`;
  }
  for (const [, path] of textOf(files, `${ROOT}package.json`).matchAll(/"([\w./-]+\/[\w.-]+\.(?:svg|png|md))"/g)) {
    if (!files[posix.join(ROOT, path!)]) yield `package.json: ${path}`;
  }
}

function textOf(files: Files, name: string): string {
  return new TextDecoder().decode(files[name]);
}

function withoutFences(markdown: string): string {
  return markdown.replace(/^```[^]*?^```/gm, "");
}

function targetsIn(markdown: string): string[] {
  const prose = withoutFences(markdown).replace(/(`+).+?\1/g, "");
  return [...prose.matchAll(/(?:\]\(|\b(?:src|href)="|^\[[^\]]+\]: )([^)"\s]+)/gm)].map(([, target]) => target!);
}

function isInlinePicture(target: string): boolean {
  const base64 = /^data:image\/png;base64,(.*)/.exec(target)?.[1];
  return base64 !== undefined && PNG.sync.read(Buffer.from(base64, "base64")).width > 0;
}

function resolved(page: string, path: string): string {
  return path === "" ? page : posix.join(posix.dirname(page), decodeURI(path));
}

/** An address on the web cannot be tried offline, and the manifest's test holds commands to the code. */
function leadsSomewhere(files: Files, page: string, target: string): boolean {
  if (/^(?:https|command):/.test(target)) return true;
  const [path = "", anchor] = target.split("#");
  const name = resolved(page, path);
  return name in files && (anchor === undefined || anchorsIn(textOf(files, name)).includes(anchor));
}

/** As VS Code names headings. */
function anchorsIn(markdown: string): string[] {
  return [...withoutFences(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/\s+/g, "-")
      .replace(/[^\p{L}\p{N}_-]|^-+|-+$/gu, ""),
  );
}
