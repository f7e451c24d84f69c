import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { Refusal } from "../../base/refusal";
import type { PageQueries } from "../../messages/browser-preview";
import { LOOPBACK } from "../../transport/emulator/listen";
import { contentOf } from "./download";
import { readQuery } from "./query";
import type { Showable } from "./showable";

export interface PageServer {
  readonly url: string;
  /** Makes every open page ask again. */
  changed(): void;
  close(): void;
}

/** All that is served from the disk. No request names a path. */
const PAGE_FILES = {
  "index.html": "text/html; charset=utf-8",
  "page.js": "text/javascript; charset=utf-8",
  "page.css": "text/css; charset=utf-8",
  "codicon.ttf": "font/ttf",
};

const HEADERS = new Map([
  [
    "Content-Security-Policy",
    "default-src 'none'; img-src data:; style-src 'self'; font-src 'self'; script-src 'self'; connect-src 'self'; frame-ancestors 'none'",
  ],
  ["Cross-Origin-Opener-Policy", "same-origin"],
  ["Referrer-Policy", "no-referrer"],
  ["X-Content-Type-Options", "nosniff"],
  ["Cache-Control", "no-store"],
]);

type Route = (query: string, response: ServerResponse) => unknown;

/** Serves the preview page on loopback, under an address that cannot be guessed. */
export async function servePage(title: string, current: () => Promise<Showable> | Showable): Promise<PageServer> {
  const listeners = new Set<ServerResponse>();
  const routes = new Map([...fileRoutes(), ...queryRoutes(title, current)]);
  routes.set("changes", (_, response) => {
    listeners.add(response.on("close", () => listeners.delete(response)));
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write("data:\n\n");
  });

  const server = createServer();
  await once(server.listen(0, LOOPBACK), "listening");
  const host = `${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  const root = `/${randomBytes(16).toString("hex")}/`;

  const answer = async ({ headers, method, url = "" }: IncomingMessage, response: ServerResponse): Promise<unknown> => {
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    // A web site can point a name of its own at loopback, so the name counts as well as the token.
    if (headers.host !== host || !isSame(url.slice(0, root.length), root)) {
      return refuse(response, 403, "Use the whole address that sbpl printed.");
    }
    const [name, search] = url.slice(root.length).split("?", 2);
    const route = method === "GET" ? routes.get(name || "index.html") : undefined;
    if (!route) return refuse(response, 404, "There is no such page.");
    return route(new URLSearchParams(search).get("q") ?? "{}", response);
  };
  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    answer(request, response).catch((error: unknown) => {
      if (error instanceof Refusal) refuse(response, 422, error.message);
      else refuse(response, 500, `An internal fault stopped the preview: ${String(error)}`);
    });
  });

  return {
    url: `http://${host}${root}`,
    // A page that has not read the last change yet needs no other.
    changed: () => listeners.forEach((listener) => listener.writableNeedDrain || listener.write("data:\n\n")),
    close: () => server.close().closeAllConnections(),
  };
}

function fileRoutes(): [string, Route][] {
  return Object.entries(PAGE_FILES).map(([name, type]) => {
    const content = readFileSync(join(__dirname, "page", name));
    return [name, (_, response) => send(response, type, content)];
  });
}

function queryRoutes(title: string, current: () => Promise<Showable> | Showable): [string, Route][] {
  const asJson = <Name extends keyof PageQueries>(
    name: Name,
    find: (query: string) => Promise<PageQueries[Name]> | PageQueries[Name],
  ): [string, Route] => [
    name,
    async (query, response) => send(response, "application/json", JSON.stringify(await find(query))),
  ];
  const download: Route = async (query, response) => {
    const [wanted, left] = [readQuery(query), new AbortController()];
    response.on("close", () => left.abort());
    send(response, "application/octet-stream", await contentOf((await current()).labels(wanted), wanted, left.signal));
  };
  return [
    asJson("title", () => title),
    asJson("picture", async (query) => (await current()).picture(readQuery(query))),
    asJson("problems", async () => (await current()).problems()),
    ["download", download],
  ];
}

function isSame(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function send(response: ServerResponse, type: string, content: Uint8Array | string, status = 200): void {
  response.writeHead(status, { "Content-Type": type }).end(content);
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  send(response, "text/plain; charset=utf-8", reason, status);
}
