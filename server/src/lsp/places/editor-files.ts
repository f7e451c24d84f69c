import type { Connection } from "vscode-languageserver";
import { fromBase64, toBase64 } from "../../base/bytes";
import { NotLoaded } from "../../base/platform";
import { Refusal } from "../../base/refusal";
import type { EditorRequests } from "../../messages/files";
import { askEditor } from "../ask-editor";
import type { SizeCheck } from "./place";

interface Copy {
  readonly stamp: string;
  readonly content: Uint8Array | Error;
}

/** A copy that nothing has asked about for this long is dropped. */
const KEPT_MS = 10_000;

/** Copies of the files that are read through the editor. It answers later, and a job cannot wait for that. */
export class EditorFiles {
  private readonly copies = new Map<string, Copy>();
  private readonly lastWanted = new Map<string, number>();
  private readonly fetching = new Map<string, Promise<void>>();

  /** `onFirstCopy` drops the work that stopped for want of it. */
  constructor(
    private readonly connection: Connection,
    private readonly onFirstCopy: () => void,
  ) {}

  stamp(uri: string): string {
    return `${uri} ${this.wanted(uri)?.stamp}`;
  }

  read(uri: string, refuseSize: SizeCheck): Uint8Array {
    const content = this.wanted(uri)?.content;
    if (!content) throw new NotLoaded(this.fetch(uri));
    if (content instanceof Error) throw content;
    refuseSize(content.length, `${shown(uri)} is`);
    return content;
  }

  async write(uri: string, content: Uint8Array): Promise<void> {
    await askEditor(this.connection, "sbpl/writeFile", { uri, content: toBase64(content) });
    this.forget(uri);
  }

  forget(uri: string): void {
    this.copies.delete(uri);
  }

  /** Brings every copy up to date. */
  async update(): Promise<void> {
    for (const [uri, time] of this.lastWanted) {
      if (performance.now() - time > KEPT_MS) [this.copies, this.lastWanted].forEach((map) => map.delete(uri));
    }
    await Promise.all([...this.copies.keys()].map((uri) => this.fetch(uri)));
  }

  private wanted(uri: string): Copy | undefined {
    this.lastWanted.set(uri, performance.now());
    return this.copies.get(uri);
  }

  private fetch(uri: string): Promise<void> {
    const fetch = async (): Promise<void> => {
      const known = this.copies.get(uri);
      const copy = await askEditor(this.connection, "sbpl/readFile", { uri, unlessStamp: known?.stamp }).then(
        (file) => copyOf(file, uri) ?? known!,
        ({ message }: Error) => ({ stamp: message, content: new Refusal(`Cannot read ${shown(uri)}: ${message}`) }),
      );
      const isFirst = !this.copies.has(uri);
      this.copies.set(uri, copy);
      this.fetching.delete(uri);
      if (isFirst) this.onFirstCopy();
    };
    if (!this.fetching.has(uri)) this.fetching.set(uri, fetch());
    return this.fetching.get(uri)!;
  }
}

function copyOf(file: EditorRequests["sbpl/readFile"]["result"], uri: string): Copy | undefined {
  if (!file) return { stamp: "missing", content: new Refusal(`There is no file ${shown(uri)}.`) };
  return file.content === undefined ? undefined : { stamp: file.stamp, content: fromBase64(file.content) };
}

function shown(uri: string): string {
  return decodeURIComponent(uri.replace(/^[^:]+:(?:\/\/[^/]*)?/, ""));
}
