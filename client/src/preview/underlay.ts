import { Uri, window, workspace, type Memento } from "vscode";
import { toBase64 } from "../base64";

const MOST_MIB = 20;
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  bmp: "image/bmp",
  gif: "image/gif",
  webp: "image/webp",
  svg: "image/svg+xml",
};

/** The picture of pre-printed stock that each document is shown on. It is never part of the job. */
export class Underlays {
  constructor(private readonly store: Memento) {}

  async choose(document: string): Promise<void> {
    const filters = { Pictures: Object.keys(MEDIA_TYPES) };
    const [picture] = (await window.showOpenDialog({ title: "Picture of the Pre-printed Stock", filters })) ?? [];
    if (picture) await this.store.update(keyOf(document), picture.toString());
  }

  async remove(document: string): Promise<void> {
    await this.store.update(keyOf(document), undefined);
  }

  /** As a data URL. A picture that cannot be read is forgotten. */
  async imageFor(document: string): Promise<string | undefined> {
    const picture = this.store.get<string>(keyOf(document));
    try {
      return picture && (await read(Uri.parse(picture)));
    } catch (error) {
      await this.remove(document);
      throw new Error(`The picture of the stock cannot be shown. ${(error as Error).message}`);
    }
  }
}

function keyOf(document: string): string {
  return `preview.underlay ${document}`;
}

async function read(picture: Uri): Promise<string> {
  const type = MEDIA_TYPES[picture.path.split(".").at(-1)!.toLowerCase()];
  if (!type) throw new Error(`Its name must end in one of ${Object.keys(MEDIA_TYPES).join(", ")}.`);
  if ((await workspace.fs.stat(picture)).size > MOST_MIB << 20) throw new Error(`It is over ${MOST_MIB} MiB.`);
  return `data:${type};base64,${toBase64(await workspace.fs.readFile(picture))}`;
}
