import type { Download, PageQueries, View } from "../../../server/src/messages/browser-preview";

export const STOPPED = "sbpl has stopped, so nothing is shown. Start it again, and open the address that it prints.";

export async function ask<Name extends keyof PageQueries>(name: Name, view: View = {}): Promise<PageQueries[Name]> {
  return (await (await get(name, view)).json()) as PageQueries[Name];
}

export async function fetchDownload(download: Download): Promise<Blob> {
  return (await get("download", download)).blob();
}

/** The address is relative, and so holds the page's token. */
async function get(name: string, query: View): Promise<Response> {
  const response = await fetch(`${name}?q=${encodeURIComponent(JSON.stringify(query))}`).catch(() => {
    throw new Error(STOPPED);
  });
  if (!response.ok) throw new Error((await response.text()) || response.statusText);
  return response;
}

/** Runs `work` once at a time. Calls that come meanwhile make it run once more. */
export function inTurn(work: () => Promise<void>): () => void {
  let [isRunning, isWanted] = [false, false];
  const run = async (): Promise<void> => {
    isRunning = true;
    try {
      while (isWanted) {
        isWanted = false;
        await work();
      }
    } finally {
      isRunning = false;
    }
  };
  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}
