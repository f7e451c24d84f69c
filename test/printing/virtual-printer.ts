import { connect } from "node:net";
import { expect, onTestFinished } from "vitest";
import { renderLabel } from "../../server/src/label/printer/render";
import { findModel } from "../../server/src/language/models/find-model";
import { control } from "../../server/src/transport/control";
import { readDestination } from "../../server/src/transport/destination";
import { Emulator, type EmulatorOptions } from "../../server/src/transport/emulator/emulator";
import { listen } from "../../server/src/transport/emulator/listen";
import { ReceivedJobs } from "../../server/src/transport/emulator/received";
import { raw } from "../support/jobs";

/** A virtual printer on loopback for one test. */
export async function startEmulator(id = "generic", options: EmulatorOptions = {}) {
  const [labels, notices, sources, log] = [[], [], [], []];
  const [received, model] = [new ReceivedJobs(), findModel(id)];
  const output = {
    job: (taken) => sources.push(received.sourceOf(received.add(taken))),
    label: (label) => labels.push(renderLabel(label).black) > 0,
    notice: (message) => notices.push(message),
    log: (message) => log.push(message),
  };
  const emulator = new Emulator(model, output, options);
  const { port, close } = await listen(emulator, 0);
  onTestFinished(close);
  const url = `tcp://127.0.0.1:${port}`;
  const ask = (action, query = "") =>
    control(action, readDestination({ url: url + query }), model, { signal: new AbortController().signal, restMs: 0 });

  /** A connection that stays open, as a driver's does. */
  const open = () => {
    let replies = "";
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    socket.on("data", (bytes) => (replies += bytes.toString("latin1")));
    /** Writes, and waits for a reply that matches. */
    const exchange = async (bytes, pattern: RegExp) => {
      replies = "";
      socket.write(raw(bytes));
      await expect.poll(() => replies, { interval: 2 }).toMatch(pattern);
      return replies;
    };
    return { socket, exchange, replies: () => replies };
  };
  /** Writes and closes, and gives all that the printer answered. */
  const write = async (bytes) => {
    const { socket, replies } = open();
    await new Promise((resolve) => socket.end(raw(bytes)).on("close", resolve));
    return replies();
  };
  return { emulator, port, url, labels, notices, sources, log, ask, open, write };
}
