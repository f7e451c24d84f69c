import { EventEmitter } from "node:events";
import { expect, test } from "vitest";
import { discover } from "../../server/src/transport/discovery";
import { announcement } from "./announcer";

/** Stands in for the UDP socket, so that nothing is broadcast. */
function fakeSocket(replies: Buffer[] = [], failureFor: (host: string) => object | null = () => null) {
  const socket = Object.assign(new EventEmitter(), {
    sent: [],
    isBroadcast: false,
    isClosed: false,
    bind: () => socket.emit("listening"),
    setBroadcast: (flag) => (socket.isBroadcast = flag),
    close: () => (socket.isClosed = true),
    send(request, port, host, done) {
      socket.sent.push([request, port, host]);
      for (const reply of replies) socket.emit("message", reply, { address: "127.0.0.9" });
      done(failureFor(host));
    },
  });
  return socket;
}

const network = (address, netmask, internal = false) => ({ family: "IPv4", address, netmask, internal });
const INTERFACES = {
  lo: [network("127.0.0.1", "255.0.0.0", true)],
  eth0: [network("192.0.2.7", "255.255.255.128"), { family: "IPv6", address: "2001:db8::1", netmask: "ffff::" }],
  eth1: [network("198.51.100.7", "255.255.255.0")],
  tunnel: [network("203.0.113.1", "255.255.255.255")],
};
const found = (socket, address?) =>
  discover({ socket, address, interfaces: INTERFACES as never, listeningMs: 0, signal: new AbortController().signal });

test("with no address, it broadcasts on each network, and lists a printer once", async () => {
  const socket = fakeSocket([announcement("Dock 4")]);
  expect(await found(socket)).toEqual([
    { name: "Dock 4", address: "127.0.0.1", mac: "02:00:00:2c:03:ab", url: "tcp://127.0.0.1:9100" },
  ]);
  expect(socket).toMatchObject({
    sent: ["255.255.255.255", "192.0.2.127", "198.51.100.255"].map((host) => ["\x01LA", 19541, host]),
    isBroadcast: true,
    isClosed: true,
  });
});

test("with an address, it asks only there", async () => {
  const socket = fakeSocket();
  await found(socket, "127.0.0.1");
  await found(socket, "localhost:4000");
  expect(socket.sent.map(([, port, host]) => `${host}:${port}`)).toEqual(["127.0.0.1:19541", "localhost:4000"]);
});

test.each(["", " ", "127.0.0.1:0", "127.0.0.1:70000", "tcp://127.0.0.1", "::1"])(
  "%j is refused, and is not taken for no address",
  async (address) => {
    const socket = fakeSocket();
    await expect(found(socket, address)).rejects.toThrow("is not a host name");
    expect(socket.sent).toEqual([]);
  },
);

test("a reply is untrusted", async () => {
  const whole = announcement("cut");
  const replies = [
    announcement("\x1b[2J\xe2\x80\xaeEvil\r\n\0junk", "\x7f\0\0\x0a"),
    announcement("No address", "\0\0\0\0"),
    whole.subarray(0, 58),
    Buffer.concat([whole, whole]),
    Buffer.from(`\x02${"x".repeat(57)}\x03`),
    Buffer.from("\x01LA"),
  ];
  expect(await found(fakeSocket(replies), "127.0.0.1")).toMatchObject([
    { name: "No address", url: "tcp://127.0.0.9:9100" },
    { name: "[2J Evil", url: "tcp://127.0.0.10:9100" },
  ]);
});

test("a flood of replies is cut off", async () => {
  const replies = Array.from({ length: 3000 }, (_, n) =>
    announcement("x", String.fromCharCode(127, 0, n >> 8, n & 255)),
  );
  expect(await found(fakeSocket(replies), "127.0.0.1")).toHaveLength(1000);
});

test("it fails only if the request could go nowhere", async () => {
  const unreachable = { code: "ENETUNREACH" };
  expect(await found(fakeSocket([], (host) => (host.startsWith("255") ? unreachable : null)))).toEqual([]);
  await expect(found(fakeSocket([], () => unreachable))).rejects.toThrow("has no route");
});
