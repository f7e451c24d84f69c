import { NotLoaded, usePlatform, type LibraryName, type Platform } from "../base/platform";
import { crc32 } from "./crc32";

export interface BrowserOptions extends Pick<Platform, "treeSitter"> {
  /** Called when a font's page has come, before the work that waited for it goes on. */
  readonly onLoad?: () => void;
}

/** Makes a browser, or a worker in one, the core's platform. `fontPage` fetches a file of dist/fonts. */
export function useBrowser(
  fontPage: (name: string) => Promise<unknown>,
  { onLoad, treeSitter }: BrowserOptions = {},
): void {
  usePlatform({
    crc32,
    toLatin1,
    fromLatin1(text) {
      const data = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) data[at] = text.charCodeAt(at);
      return data;
    },
    fontPage: onDemand(fontPage, onLoad),
    treeSitter,
    library: onDemand((name: LibraryName) => LOADERS[name]()),
  });
}

const LOADERS: Readonly<Record<LibraryName, () => Promise<unknown>>> = {
  "bwip-js": async () => (await import("bwip-js/browser")).default,
  "iconv-lite": async () => (await import("iconv-lite")).default,
  "pdf-lib": () => import("pdf-lib"),
  pngjs: () => import("./browser-png"),
  "jpeg-js": async () => (await import("jpeg-js")).default,
  "bidi-js": async () => (await import("bidi-js")).default,
  fflate: () => import("fflate"),
  saxen: () => import("saxen"),
  numfmt: () => import("numfmt"),
};

/** A file that failed to load is tried again when it is next wanted. */
function onDemand<Name>(load: (name: Name) => Promise<unknown>, onLoad?: () => void): (name: Name) => unknown {
  const loaded = new Map<Name, unknown>();
  const underWay = new Map<Name, Promise<unknown>>();
  return (name) => {
    if (loaded.has(name)) return loaded.get(name);
    const loading =
      underWay.get(name) ??
      load(name)
        .finally(() => underWay.delete(name))
        .then((value) => [loaded.set(name, value), onLoad?.()]);
    underWay.set(name, loading);
    // Whoever catches the error waits for it, and hears of a failure then.
    loading.catch(() => undefined);
    throw new NotLoaded(loading);
  };
}

const CHUNK_BYTES = 8192;

/** TextDecoder's "latin1" is Windows-1252. */
function toLatin1(data: Uint8Array): string {
  let text = "";
  for (let at = 0; at < data.length; at += CHUNK_BYTES)
    text += Reflect.apply(String.fromCharCode, null, data.subarray(at, at + CHUNK_BYTES));
  return text;
}
