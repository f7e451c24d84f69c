import type { Bytes } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { openReceived } from "../../core/open";
import { toReadable } from "../../core/to-readable";
import type { Model } from "../../language/models/model";
import { RECEIVED_JOBS_KEPT } from "../../messages/printers";
import { setUpOf } from "../outgoing/set-up";
import type { TakenJob } from "./emulator";
import { EMULATOR_LIMITS } from "./limits";
import type { RawJob } from "./splitter";

interface Kept extends RawJob {
  readonly model: Model;
  readonly setUp: readonly Bytes[];
}

const MOST_SET_UPS = 200;

/** The newest jobs that the virtual printer took, to be shown as source. */
export class ReceivedJobs {
  private readonly kept = new Map<number, Kept>();
  private readonly setUps = new Map<Bytes, Bytes>();
  private lastNumber = 0;

  /** Gives the job's number. */
  add({ file }: TakenJob): number {
    const { wire, codes, model } = file.document;
    const own = file.jobs().flatMap(
      ({
        job,
        analysis: {
          wire: { bytes },
        },
      }) => {
        const setUp = setUpOf(job, bytes, model);
        return setUp
          ? { key: setUp.key, bytes: setUp.spans.map(({ start, end }) => bytes.slice(start, end)).join("") }
          : [];
      },
    );
    for (const { key } of own) this.setUps.delete(key);
    const setUp = [...this.setUps.values()].filter((bytes) => bytes.startsWith(codes.esc));
    this.kept.set(++this.lastNumber, { bytes: wire.bytes, codes, model, setUp });
    for (const { key, bytes } of own) this.setUps.set(key, bytes);
    dropOldest(this.setUps, MOST_SET_UPS, EMULATOR_LIMITS.setUpBytes, (bytes) => bytes.length);
    dropOldest(this.kept, RECEIVED_JOBS_KEPT, 2 * EMULATOR_LIMITS.bufferBytes, ({ bytes }) => bytes.length);
    return this.lastNumber;
  }

  /** A new printer starts with no set-up. The jobs stay, since editors may still show them. */
  forgetSetUp(): void {
    this.setUps.clear();
  }

  /** The job comes after the set-up that earlier jobs left, so that its checks and its preview are the printer's. */
  sourceOf(number: number): string {
    const job = this.kept.get(number);
    if (!job) throw new Refusal(`Job ${number} is no longer kept.`);
    const { codes, model, setUp } = job;
    const own = toReadable(openReceived(job, model));
    if (setUp.length === 0) return own;
    const header = HEADER.exec(own)?.[0] ?? "";
    const earlier = toReadable(openReceived({ bytes: setUp.join(""), codes }, model)).replace(HEADER, "");
    return `${header}// Left in the printer by earlier jobs\n${earlier}\n// Job ${number}\n${own.slice(header.length)}`;
  }
}

const HEADER = /^\/\/ sbpl:.*\n/;

function dropOldest<Key, Item>(
  items: Map<Key, Item>,
  most: number,
  mostBytes: number,
  sizeOf: (item: Item) => number,
): void {
  let bytes = 0;
  for (const item of items.values()) bytes += sizeOf(item);
  for (const [key, item] of items) {
    if (items.size <= most && bytes <= mostBytes) return;
    items.delete(key);
    bytes -= sizeOf(item);
  }
}
