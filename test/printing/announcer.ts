import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";

/** A printer's reply to the discovery request. Its MAC holds a comma, an STX and an ETX. */
export const announcement = (name, address = "\x7f\0\0\x01") =>
  Buffer.from(`\x02\x02\0\0\x2c\x03\xab,${address},\xff\0\0\0,\0\0\0\0,${name.padEnd(32, "\0")},\0\0\x03`, "latin1");

/** Answers the discovery request on loopback, for one test, and gives its address. */
export async function startAnnouncer(...replies: Buffer[]) {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  socket.on("message", (request, { port }) => {
    if (String(request) === "\x01LA") for (const reply of replies) socket.send(reply, port, "127.0.0.1");
  });
  await once(socket, "listening");
  onTestFinished(() => void socket.close());
  return `127.0.0.1:${socket.address().port}`;
}
