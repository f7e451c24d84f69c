import type { PrinterStatus, SendCounts } from "../../messages/printing";
import { counted, nameNumbers } from "../../messages/wording";
import type { Destination } from "../destination";
import { sliceOf } from "../outgoing/numbers";
import type { Parcel } from "../outgoing/parcel";
import { describeStatus } from "../status/meaning";

/** What is known once every byte has left. */
export function describeDelivery(
  { labelCount, byteCount }: Parcel,
  { address, place }: Destination,
  facts: { readonly isConfirmed: boolean; readonly status?: PrinterStatus; readonly isPlainFile: boolean },
): string {
  const size = counted(byteCount, "byte");
  const what = labelCount > 0 ? `${counted(labelCount, "label")} (${size})` : size;
  const state = facts.status && describeStatus(facts.status);
  if (facts.isConfirmed)
    return `Sent ${what} to ${place}. The printer confirmed receipt${state ? `, and ${state}` : ""}.`;
  const silence = state ? "could not be asked after the job" : "gave no status";
  switch (address.kind) {
    case "tcp":
      return `Sent ${what} to ${place}, unconfirmed: the printer ${silence}, and did not close the connection.`;
    case "serial":
      return `Wrote ${what} to the port ${place}, unconfirmed: the printer ${silence}.`;
    case "lpd":
      return `Handed ${what} to the LPD queue ${place}, which took them. What it prints is unconfirmed.`;
    case "queue":
      return `Handed ${what} to ${place}. What reaches the printer is unconfirmed.`;
    case "file":
      return `Wrote ${what} to ${place}.${facts.isPlainFile ? "" : " What reaches a printer is unconfirmed."}`;
  }
}

/** Which records the printer has, which it may have, and which it has not. */
export function describeExtent(
  { numbers, unit, byteCount }: Parcel,
  { address }: Destination,
  { total, sent, confirmed }: SendCounts,
  offeredBytes: number,
): string {
  if (sent === 0) return "Nothing was sent.";
  const advice = `${address.kind === "queue" ? "Look in the queue" : "See what has printed"} before you send again.`;
  if (total === 1) return `At most ${offeredBytes} of ${byteCount} bytes went out. ${advice}`;
  const named = (start: number, end: number): string => nameNumbers(sliceOf(numbers, start, end), unit);
  return [
    confirmed > 0 && `Confirmed as received: ${named(0, confirmed)}.`,
    sent > confirmed && `In doubt: ${named(confirmed, sent)}.`,
    total > sent && `Not sent: ${named(sent, total)}.`,
    sent > confirmed && advice,
  ]
    .filter(Boolean)
    .join(" ");
}
