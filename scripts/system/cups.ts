import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo, type Server } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

export interface Cups {
  /** Points CUPS's programs at this server alone. `SBPL_LPD_PORT` is its LPD server's port. */
  readonly env: Record<string, string>;
  stop(): Promise<void>;
}

const CUPSD = "/usr/sbin/cupsd";
const CUPS_LPD = "/usr/lib/cups/daemon/cups-lpd";
const START_MS = 30_000;

/** Starts a CUPS server of our own on loopback, with all its files in a temporary folder, and its LPD server. */
export async function startCups(): Promise<Cups> {
  const missing = [CUPSD, CUPS_LPD].find((path) => !existsSync(path));
  if (missing) throw new Error(`${missing} is missing. These tests need Debian's cups and socat packages.`);
  const folder = mkdtempSync(join(tmpdir(), "sbpl-cups-"));
  const address = `127.0.0.1:${await freePort()}`;
  const env = {
    CUPS_SERVER: address,
    // With no system bus, CUPS cannot ask Avahi for the network's printers.
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(folder, "no-bus")}`,
    PATH: [process.env.PATH, "/usr/sbin"].join(delimiter),
    LC_ALL: "C",
  };
  const options = { env: { ...process.env, ...env } };
  const cupsd = spawn(CUPSD, ["-f", ...configure(folder, address)], { ...options, stdio: "inherit" });
  const ended = once(cupsd, "exit");
  // cups-lpd serves one connection on its standard streams, as under inetd. -n keeps it from looking up names.
  const lpd = createServer({ pauseOnConnect: true }, (socket) => {
    spawn(CUPS_LPD, ["-n", "-h", address], { ...options, stdio: [socket, socket, "ignore"] });
    socket.destroy();
  });
  const stop = async (): Promise<void> => {
    lpd.close();
    cupsd.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  };

  const deadline = performance.now() + START_MS;
  while (!spawnSync("lpstat", ["-r"], options).stdout?.includes("is running")) {
    if (cupsd.exitCode !== null || performance.now() > deadline) {
      const log = readFileSync(join(folder, "error.log"), { encoding: "utf8", flag: "a+" });
      await stop();
      throw new Error(`CUPS did not start.\n${log}`);
    }
    await pause(100);
  }
  return { env: { ...env, SBPL_LPD_PORT: String(await listenOnLoopback(lpd)) }, stop };
}

/** Writes the server's two files of settings, and gives the flags that name them. */
function configure(folder: string, address: string): string[] {
  // Started by root, CUPS runs its backends as another user.
  chmodSync(folder, 0o755);
  const folders = ["ServerRoot", "RequestRoot", "CacheDir", "StateDir", "TempDir"];
  for (const name of folders) mkdirSync(join(folder, name));
  const files = [
    ...folders.map((name) => `${name} ${join(folder, name)}`),
    ...["Access", "Error", "Page"].map((name) => `${name}Log ${join(folder, `${name.toLowerCase()}.log`)}`),
    `Printcap ${join(folder, "printcap")}`,
    "CreateSelfSignedCerts no",
  ];
  const server = [
    `Listen ${address}`,
    "ServerName localhost",
    "Browsing Off",
    "BrowseLocalProtocols none",
    "HostNameLookups Off",
    "WebInterface No",
    "DefaultAuthType None",
    ...["<Location />", "Order allow,deny", "Allow 127.0.0.1", "</Location>"],
    ...["<Policy default>", "<Limit All>", "Order deny,allow", "</Limit>", "</Policy>"],
  ];
  const [serverPath, filesPath] = [join(folder, "cupsd.conf"), join(folder, "cups-files.conf")];
  writeFileSync(serverPath, `${server.join("\n")}\n`);
  writeFileSync(filesPath, `${files.join("\n")}\n`);
  return ["-c", serverPath, "-s", filesPath];
}

async function listenOnLoopback(server: Server): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return (server.address() as AddressInfo).port;
}

async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listenOnLoopback(server);
  await once(server.close(), "close");
  return port;
}
