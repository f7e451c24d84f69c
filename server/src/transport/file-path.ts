// What follows file://. Windows gives ports and shared printers names that look like files, and are not.
import { statSync } from "node:fs";

/** The computer that a path is read for. */
export interface System {
  readonly isWindows: boolean;
  isFolder(path: string): boolean;
}

const DEVICE = /^(?:[\\/]{2}\.[\\/]|\/)?(LPT\d+|PRN|NUL|COM\d+|AUX|(?:USB|DOT4_)\d{3}):?$/i;
const UNC = /^[\\/]{2,3}([^\\/]+)[\\/]([^\\/]+)(?:[\\/](.*))?$/;

/** The path to open. `refuse` is told why there is none. */
export function readFilePath(name: string, refuse: (cause: string) => never, system = thisSystem()): string {
  const path = name.replace(/^localhost(?=\/)/, "").replace(/^\/(?=[a-z]:[\\/])/i, "");
  const device = DEVICE.exec(path)?.[1]?.toUpperCase();
  if (device) {
    const advice = adviceOnPort(device);
    if (advice) return refuse(advice);
    if (system.isWindows) return `\\\\.\\${device === "PRN" ? "LPT1" : device}`;
    return refuse(`${device} is a device of Windows. Here, write one such as file:///dev/usb/lp0, or queue://NAME.`);
  }
  if (!system.isWindows && !path.startsWith("\\\\")) return path;

  // In file://host/share, only the lack of a folder of that name tells a host from a relative path.
  const [, first] = /^([^\\/:]+)[\\/]/.exec(path) ?? [];
  const [, host, share, rest] = UNC.exec(first && !system.isFolder(first) ? `//${path}` : path) ?? [];
  if (!host || host === ".") return path;
  const shared = `\\\\${host}\\${share}`;
  if (!system.isWindows) return refuse(`${shared} is a Windows share. Here, add it to CUPS and write queue://NAME.`);
  if (rest) return `${shared}\\${rest.replaceAll("/", "\\")}`;
  return refuse(`${first ? `There is no folder ${first}. ` : ""}${adviceOnShare(shared)}`);
}

/** The URL for a port or a share that was named with no scheme. */
export function adviceOnBareName(name: string): string | undefined {
  const device = DEVICE.exec(name)?.[1]?.toUpperCase();
  if (device) return adviceOnPort(device) ?? `Write file://${device}.`;
  return name.startsWith("\\\\") ? adviceOnShare(name) : undefined;
}

/** Undefined for a port that can be written to as a file. */
function adviceOnPort(port: string): string | undefined {
  if (/^(?:COM|AUX)/.test(port)) {
    return `${port} is a serial port. Write serial://${port === "AUX" ? "COM1" : port}?baud=9600, with the printer's rate.`;
  }
  if (!/^(?:USB|DOT4)/.test(port)) return undefined;
  return `${port} is a port that only the Windows spooler can open. Write queue://NAME, with the printer's name in Windows.`;
}

function adviceOnShare(share: string): string {
  return `For the shared printer ${share}, write queue://${share}.`;
}

function thisSystem(): System {
  return {
    isWindows: process.platform === "win32",
    isFolder: (path) => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false,
  };
}
