import type { Outcome, PrinterAction, PrinterProfile, PrinterStatus } from "./printing";
import { listed } from "./wording";

export type StatusProtocol = PrinterStatus["protocol"];
export const STATUS_PROTOCOLS: readonly StatusProtocol[] = ["STATUS3", "STATUS4", "STATUS5"];

export const VIRTUAL_STATES = ["ready", "paper-end", "ribbon-end", "head-open", "offline"] as const;
export type VirtualState = (typeof VIRTUAL_STATES)[number];

/** How many of the virtual printer's jobs can still be opened. */
export const RECEIVED_JOBS_KEPT = 100;

/** A serial port or a print queue of this computer. */
export interface FoundPrinter {
  readonly name: string;
  readonly url: string;
  readonly detail?: string;
}

/** A printer that answered the discovery request. `sbpl discover --format json` prints it, so its names are public. */
export interface DiscoveredPrinter {
  readonly name: string;
  readonly address: string;
  readonly mac: string;
  readonly url: string;
}

export const NO_PRINTER_ANSWERED =
  "No printer answered. Not every model does, and a router or a firewall may stop the request or its reply.";

/** Values in words, by their names. */
export type Facts = Readonly<Record<string, string>>;

/** What a printer tells of itself. `sbpl status --details --format json` prints it, so its names are public. */
export interface PrinterDetails {
  /** As the printer writes it. */
  readonly model: string | null;
  readonly dpi: number | null;
  readonly firmware: string | null;
  readonly counters: Facts;
  readonly settings: Facts;
  readonly other: Facts;
  /** The ids of the models that fit its answers. */
  readonly candidates: readonly string[];
  /** What was not found out, and why; and where the answers contradict the model that was given. */
  readonly notes: readonly string[];
}

/** The model, the resolution and the firmware, as far as they are known. */
export function describeModel({ model, dpi, firmware, candidates }: PrinterDetails): Facts {
  const name = model ?? (candidates.length > 0 && `not stated; its answers fit the ${listed(candidates, "or")}`);
  return {
    ...(name && { Model: name }),
    ...(dpi && { Resolution: `${dpi} dpi` }),
    ...(firmware && { Firmware: firmware }),
  };
}

/** A test of a two-way connection also gives the details. */
export interface Report extends Outcome {
  readonly details?: PrinterDetails;
}

export interface ReceivedJob {
  readonly number: number;
  readonly summary: string;
  readonly isSetUp: boolean;
  /** Its first label, as a PNG in base 64. */
  readonly picture?: string;
}

export type PrinterRequests = {
  "sbpl/findPrinters": { params: { kind: "serial" | "queue" }; result: readonly FoundPrinter[] };
  /** With no address, it broadcasts. */
  "sbpl/discoverPrinters": { params: { address?: string }; result: readonly DiscoveredPrinter[] };
  "sbpl/askPrinter": { params: { printer: PrinterProfile; action: PrinterAction }; result: Report };
  /** It plays the model of the document, if one is given, and else `model`. Port 0 takes any free port. */
  "sbpl/startVirtualPrinter": {
    params: { port: number; model: string; uri?: string; protocol?: StatusProtocol; speed?: number };
    result: { port: number; model: string };
  };
  "sbpl/stopVirtualPrinter": { params: object; result: null };
  "sbpl/setVirtualPrinterState": { params: { state: VirtualState }; result: null };
  /** A job that the virtual printer took, as readable source. */
  "sbpl/receivedJob": { params: { number: number }; result: string };
};

export type PrinterNotifications = {
  "sbpl/jobReceived": ReceivedJob;
  "sbpl/virtualPrinterNotice": { message: string };
  "sbpl/virtualPrinterLog": { message: string };
  "sbpl/virtualPrinterState": { state: VirtualState | "paused" };
};
