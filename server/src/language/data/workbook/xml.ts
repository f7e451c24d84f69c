import { library } from "../../../base/platform";
import { damaged, type Part } from "./zip";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: () => Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

interface Saxen {
  Parser: new () => {
    on(event: "openTag", handle: (name: string, attributes: () => Attributes | false) => void): void;
    on(event: "closeTag" | "text" | "cdata" | "error", handle: (text: string) => void): void;
    write(xml: string): void;
    end(): void;
  };
}

/** A cell holds 32,767 characters at most. */
const MOST_BYTES_BETWEEN_TAGS = 4 << 20;
const DEEPEST = 100;

export function readXml(part: Part, { open, text, close }: XmlHandlers): void {
  const parser = new (library<Saxen>("saxen").Parser)();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [sinceTag, depth] = [0, 0];
  parser.on("openTag", (name, attributes) => {
    sinceTag = 0;
    if (++depth > DEEPEST) throw damaged("its XML is nested too deeply");
    open?.(local(name), () => attributes() || {});
  });
  parser.on("closeTag", (name) => {
    depth--;
    close?.(local(name));
  });
  parser.on("text", (written) => text?.(unescaped(written)));
  parser.on("cdata", (written) => text?.(written));
  parser.on("error", () => {
    throw damaged("its XML is not well formed");
  });

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  part((piece) => {
    if (piece.length === 0) return;
    if (sinceTag > MOST_BYTES_BETWEEN_TAGS) throw damaged("it holds a text that is longer than any cell can be");
    sinceTag += piece.length;
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : "utf-8");
    parser.write(decoder.decode(piece, { stream: true }));
  });
  parser.end();
  if (depth !== 0) throw damaged("its XML is cut short");
}

/** The attributes of each element of one name, unescaped and without their prefixes. */
export function elementsIn(part: Part, wanted: (name: string) => boolean): { name: string; attributes: Attributes }[] {
  const found: ReturnType<typeof elementsIn> = [];
  readXml(part, {
    open(name, attributes) {
      if (!wanted(name)) return;
      const entries = Object.entries(attributes()).map(([key, value]) => [key.split(":").at(-1), unescaped(value!)]);
      if (found.push({ name, attributes: Object.fromEntries(entries) as Attributes }) > MOST_ELEMENTS) {
        throw damaged("it has more sheets or styles than a workbook can");
      }
    },
  });
  return found;
}

const MOST_ELEMENTS = 200_000;
const ENTITIES: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder loses the characters past U+FFFF. */
function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,6}|\d{1,7}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name]! : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)),
  );
}
