import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { status3 } from "./printers";

export interface Behaviour {
  acknowledges?: boolean;
  answers?: boolean;
  /** It pushes its status this often. */
  pushMs?: number;
  neverCloses?: boolean;
  jobMs?: number;
  /** Its paper ends after so many jobs. It then keeps what comes, or drops it with a NAK, or reads no more. */
  paperFor?: number;
  withoutPaper?: "keeps" | "drops" | "blocks";
  /** Its status character then. */
  stopsWith?: string;
  refillMs?: number;
  resetsAtByte?: number;
}

/** A printer that reads in order and at its own pace, and loses what it has not read when the connection is reset. */
export async function startMock(behaviour: Behaviour = {}, onFinished = onTestFinished) {
  const {
    acknowledges,
    answers,
    pushMs,
    neverCloses,
    jobMs,
    withoutPaper = "keeps",
    refillMs,
    stopsWith = "c",
  } = behaviour;
  let { paperFor = Infinity, resetsAtByte = Infinity } = behaviour;
  const jobs: string[] = [];
  const [sockets, sessions]: [Socket[], Promise<unknown>[]] = [[], []];
  const hasPaper = () => jobs.length < paperFor;
  const refill = () => void (paperFor = Infinity);

  const serve = async (socket: Socket) => {
    const say = (text) => socket.writable && socket.write(text, "latin1");
    const tell = () => say(status3(hasPaper() ? "A" : stopsWith));
    const pushing = pushMs && setInterval(tell, pushMs);
    let [unread, job, hasEnded, wake] = ["", "", false, () => {}];
    socket.on("data", (bytes) => ((unread += bytes.toString("latin1")), wake()));
    socket.on("end", () => ((hasEnded = true), wake()));
    socket.on("error", () => {}).on("close", () => (clearInterval(pushing), wake()));
    while (!socket.destroyed && (unread || !hasEnded)) {
      if (!unread) await new Promise<void>((resolve) => (wake = resolve));
      else if (withoutPaper === "blocks" && !hasPaper() && unread[0] !== "\x05") await pause(10);
      else if (resetsAtByte-- === 0) socket.resetAndDestroy();
      else {
        const byte = unread[0];
        unread = unread.slice(1);
        if (byte !== "\x05" || job) job += byte;
        else if (answers) tell();
        if (byte !== "\x03") continue;
        if (acknowledges) say(hasPaper() ? "\x06" : "\x15");
        if (hasPaper() || !acknowledges || withoutPaper !== "drops") jobs.push(job);
        if (jobs.length === paperFor && refillMs) setTimeout(refill, refillMs);
        job = "";
        if (jobMs) await pause(jobMs);
      }
    }
    if (!neverCloses) socket.end();
  };

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    sockets.push(socket);
    sessions.push(serve(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return {
    url: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    jobs,
    refill,
    /** The number in each job that it got, once it has paper and has read all that it can. */
    async got() {
      refill();
      await Promise.all(sessions);
      return jobs.map((job) => Number(/#(\d+)/.exec(job)?.[1]));
    },
  };
}
