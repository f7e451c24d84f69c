import type { Socket } from "node:net";
import { toBuffer, toBytes } from "../../base/bytes";
import { counted } from "../../messages/wording";
import { EMULATOR_LIMITS } from "./limits";
import type { Responder } from "./responder";
import { Splitter, type Arrival } from "./splitter";

/** One connection to the virtual printer. What it sends is done in order, so a request waits behind a held job. */
export class Client {
  private readonly splitter: Splitter;
  /** What has come but is not yet in the printer's buffer. */
  private unread: Arrival[] = [];
  private isHeld = false;
  private hasEnded = false;

  constructor(
    private readonly socket: Socket,
    private readonly responder: Responder,
    private readonly clients: Set<Client>,
  ) {
    this.splitter = new Splitter(responder.emulator);
    socket
      .on("error", () => {})
      .on("data", (chunk: Buffer) => this.receive(chunk))
      .on("end", () => this.end())
      .on("close", (isBroken) => this.close(isBroken));
  }

  drop(): void {
    this.clients.delete(this);
    this.unread = [];
    this.socket.destroy();
  }

  private receive(chunk: Buffer): void {
    this.read(this.splitter.take(toBytes(chunk)));
    const { bufferBytes } = EMULATOR_LIMITS;
    let heldBytes = 0;
    for (const { splitter } of this.clients) heldBytes += splitter.heldBytes;
    if (heldBytes <= bufferBytes) return;
    this.socket.resetAndDestroy();
    this.drop();
    this.responder.emulator.output.notice(
      `A connection was dropped: over ${bufferBytes >> 20} MiB came with no end of a job.`,
    );
  }

  private end(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.read(this.splitter.finish());
  }

  /** As on a printer, what was still unread when the connection broke is lost. */
  private close(isBroken: boolean): void {
    if (!this.clients.delete(this)) return;
    const lost = this.unread.filter((arrival) => "job" in arrival).length;
    this.unread = [];
    const { output } = this.responder.emulator;
    if (isBroken && !this.hasEnded) output.log?.("A connection was reset. Whatever of it was not yet read is lost.");
    if (lost === 0) return this.end();
    const notice = `A connection broke while the buffer was full, and at least ${counted(lost, "job")} of it will not print.`;
    output.notice(notice);
  }

  private read(arrivals: readonly Arrival[]): void {
    const { socket, responder } = this;
    this.unread = this.unread.concat(arrivals);
    if (this.isHeld) return;
    let done = 0;
    for (const arrival of this.unread) {
      if ("job" in arrival && responder.emulator.isFull && !socket.destroyed) break;
      const reply = responder.respond(arrival);
      if (reply && socket.writableLength < EMULATOR_LIMITS.unreadReplyBytes) socket.write(toBuffer(reply));
      done++;
    }
    this.unread = this.unread.slice(done);
    if (this.unread.length > 0) void this.hold();
    else if (this.hasEnded) socket.end();
    else socket.resume();
  }

  private async hold(): Promise<void> {
    const { socket } = this;
    this.isHeld = true;
    socket.pause();
    await this.responder.emulator.room();
    // A socket that is not being read learns of a reset only from a write.
    const isBroken = socket.writableLength === 0 && (await new Promise((resolve) => socket.write("", resolve)));
    this.isHeld = false;
    if (!isBroken && !socket.destroyed) this.read([]);
  }
}
