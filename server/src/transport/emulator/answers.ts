import { ETX, STX, type Bytes } from "../../language/bytes";
import type { VirtualState } from "../../messages/printing";
import { ACK, NAK } from "../status/replies";

/** What the virtual printer tells of itself. */
export interface Condition {
  readonly state: VirtualState | "printing" | "paused";
  readonly labelsLeft: number;
  readonly jobId: Bytes;
  readonly jobName: Bytes;
}

/** The STATUS4 character and the STATUS5 pair of each state. */
const CODES: Readonly<Record<Condition["state"], readonly [string, string]>> = {
  ready: ["A", "10"],
  printing: ["G", "20"],
  paused: ["E", "60"],
  offline: ["0", "00"],
  "head-open": ["b", "5C"],
  "paper-end": ["c", "5D"],
  "ribbon-end": ["d", "5E"],
};

/** As a current printer on a LAN answers: in STATUS4 with its length first, or in STATUS5 if asked so. */
export function statusAnswer({ state, labelsLeft, jobId, jobName }: Condition, isStatus5: boolean): Bytes {
  const [character, pair] = CODES[state];
  const count = String(Math.min(labelsLeft, 999_999)).padStart(6, "0");
  const field = (text: Bytes, width: number): Bytes =>
    text
      .replace(/[\0-\x1f]/g, " ")
      .slice(0, width)
      .padEnd(width);
  if (isStatus5) return `${STX}*******${field(jobId, 5)}${pair}${count}${ETX}`;
  return `\0\0\0\x1c\x05${STX}${field(jobId.slice(-2), 2)}${character}${count}${field(jobName, 16)}${ETX}`;
}

export function receiptAnswer({ state }: Condition): Bytes {
  const isInError = CODES[state][1].startsWith("5");
  return `\0\0\0\x01${isInError ? NAK : ACK}`;
}
