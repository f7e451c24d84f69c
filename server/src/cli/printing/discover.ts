import { NO_PRINTER_ANSWERED } from "../../messages/printers";
import { PrinterFailure } from "../../transport/connections/connection";
import { discover } from "../../transport/discovery";
import { fail, tell } from "../terminal";
import { untilInterrupted } from "./interruption";

export interface DiscoverFlags {
  readonly address?: string;
  readonly format: "text" | "json";
}

export async function listPrinters({ address, format }: DiscoverFlags): Promise<void> {
  try {
    const printers = await untilInterrupted((signal) => discover({ address, signal }));
    if (format === "json") return console.log(JSON.stringify(printers, null, 2));
    if (printers.length === 0) tell(NO_PRINTER_ANSWERED);
    const width = Math.max(...printers.map(({ url }) => url.length));
    for (const { url, mac, name } of printers) console.log(`${url.padEnd(width)}  ${mac}  ${name}`.trimEnd());
  } catch (error) {
    if (!(error instanceof PrinterFailure)) throw error;
    fail(error.message);
  }
}
