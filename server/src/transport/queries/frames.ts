import { ETX, STX, type Bytes } from "../../base/bytes";

export const EOT = "\x04";

/** How many bytes lie between the STX and the ETX of the reply to each SOH query. They may hold STX and ETX too. */
export const SOH_REPLY_BYTES = { MG: 30, SB: 50, SG: 4, EB: 24, HC: 1, ME: 28, FO: 18, IG: 1, BI: 6 } as const;
export type SohQuery = keyof typeof SOH_REPLY_BYTES;

/** The reply to a DC2 query. */
export function countedFrame(content: Bytes): Bytes {
  return `${STX}${content.length},${content}${ETX}`;
}

/** A status that a printer pushes unasked may come before a reply, and is stepped over. */
const STATUS_FRAME = /\x02(?:[^\0-\x1f]{9}|[^\0-\x1f]{20}|[^\0-\x1f]{25})\x03/y;

/** The content of the first whole reply of so many bytes. */
export function findSizedFrame(bytes: Bytes, length: number): Bytes | undefined {
  for (let at = bytes.indexOf(STX); at >= 0; at = bytes.indexOf(STX, at + 1)) {
    STATUS_FRAME.lastIndex = at;
    if (!STATUS_FRAME.test(bytes) && bytes[at + length + 1] === ETX) return bytes.slice(at + 1, at + length + 1);
  }
  return undefined;
}

/** The content of the first whole DC2 reply that starts as expected. It is text, so its count is not needed. */
export function findCountedFrame(bytes: Bytes, start: RegExp): Bytes | undefined {
  for (const [, content] of bytes.matchAll(/\x02\d+,([^\x02\x03]*)\x03/g)) if (start.test(content!)) return content;
  return undefined;
}
