import { ETX, toBuffer, viewOf, type Bytes } from "../../base/bytes";
import { DC2 } from "../../language/parser/gaps";
import { within, type Connection } from "../connections/connection";
import { ANSWER_MS, SOH, type Asking } from "../status/requests";
import { findCountedFrame, findSizedFrame, SOH_REPLY_BYTES, type SohQuery } from "./frames";

const MOST_REPLY_BYTES = 64 * 1024;
const LONGEST_REPLY_MS = 3000;

/** Asks one query at a time. Each gives undefined if no reply of its form comes in time. */
export class Querier {
  constructor(
    private readonly connection: Connection,
    private readonly asking: Asking,
  ) {}

  dc2(query: Bytes, start: RegExp): Promise<Bytes | undefined> {
    return this.exchange(DC2 + query, (heard) => findCountedFrame(heard, start));
  }

  async soh(name: SohQuery): Promise<DataView | undefined> {
    const content = await this.exchange(SOH + name, (heard) => findSizedFrame(heard, SOH_REPLY_BYTES[name]));
    return content === undefined ? undefined : viewOf(toBuffer(content));
  }

  private async exchange(request: Bytes, find: (heard: Bytes) => Bytes | undefined): Promise<Bytes | undefined> {
    const { replies } = this.connection;
    const { destination, signal } = this.asking;
    if (!replies || replies.isClosed) return undefined;
    const deadline = performance.now() + LONGEST_REPLY_MS;
    let heard = "";
    let settle!: (content?: Bytes) => void;
    const reply = new Promise<Bytes | undefined>((resolve) => (settle = resolve));
    const timer = setTimeout(settle, ANSWER_MS);
    const stopListening = replies.tap((bytes) => {
      if (heard.length > MOST_REPLY_BYTES) return settle();
      const content = find((heard += bytes));
      if (content !== undefined) settle(content);
      // On a slow serial line, a long reply takes more than the time that it has to start.
      else if (!bytes.endsWith(ETX) && performance.now() < deadline) timer.refresh();
    });
    try {
      const answered = this.connection.write(toBuffer(request)).then(() => reply);
      return await within(
        answered,
        destination.connectMs + LONGEST_REPLY_MS + ANSWER_MS,
        `${destination.place} timed out.`,
        signal,
      );
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }
}
