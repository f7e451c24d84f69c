import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";

/** The test's end of the line to the bridge extension, which calls in each time its window loads. */
export async function listenForHost(folder) {
  const address = process.platform === "win32" ? join("\\\\?\\pipe", folder, "bridge") : join(folder, "bridge");
  const waiting = new Map();
  const sockets = [];
  let lastId = 0;
  const server = createServer((socket) => {
    sockets.push(socket);
    createInterface(socket)
      .on("error", () => socket.destroy())
      .on("line", (line) => {
        const { id, value, error } = JSON.parse(line);
        if (error) waiting.get(id).reject(new Error(`In the extension host: ${error}`));
        else waiting.get(id).resolve(value);
        waiting.delete(id);
      });
  });
  await once(server.listen(address), "listening");
  return {
    address,
    nextConnection: () => once(server, "connection"),
    evaluate: (action, ...args): Promise<never> =>
      new Promise((resolve, reject) => {
        waiting.set(++lastId, { resolve, reject });
        sockets.at(-1).write(`${JSON.stringify({ id: lastId, source: String(action), args })}\n`);
      }),
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
