import { ETX, STX, toBytes, viewOf, type Bytes } from "../../base/bytes";
import { reportedSpeedsOf, settingsLayoutOf } from "../../language/models/status-protocols";
import { SOH_REPLY_BYTES, type SohQuery } from "../queries/frames";
import type { Emulator } from "./emulator";
import { EMULATOR_LIMITS } from "./limits";

/** What the virtual printer gives as its firmware's version. */
export const FIRMWARE = "sbpl-virtual";

/** The reply to a query that the model has. A byte that nothing sets is 0. */
export function sohAnswer(name: SohQuery, emulator: Emulator): Bytes {
  const content = new Uint8Array(SOH_REPLY_BYTES[name]);
  const text = FILLERS[name](viewOf(content), emulator) as Bytes | undefined;
  return STX + (text?.padEnd(content.length) ?? toBytes(content)) + ETX;
}

/** Each sets the bytes of a binary reply, or gives the text of another. */
const FILLERS: Readonly<Record<SohQuery, (bytes: DataView, emulator: Emulator) => Bytes | void>> = {
  MG(bytes, { model, setUp }) {
    const isMobile = settingsLayoutOf(model) === "mobile";
    if (!isMobile) bytes.setUint8(1, [203, 305, 609].indexOf(model.dpi));
    const speeds = reportedSpeedsOf(model).length > 0 ? reportedSpeedsOf(model) : Object.values(model.speeds);
    bytes.setUint8(2, Math.max(0, speeds.indexOf(setUp.inchesPerSecond)));
    bytes.setUint8(7, "A".charCodeAt(0));
    bytes.setUint8(8, isMobile ? setUp.darkness : setUp.darkness - 1);
    bytes.setUint8(9, 1);
    bytes.setUint8(14, isMobile ? 1 : 0);
    bytes.setUint16(15, setUp.size.height);
    bytes.setUint16(17, setUp.size.width);
  },
  SB: () => FIRMWARE,
  SG(bytes, emulator) {
    const { state } = emulator.condition();
    bytes.setUint8(2, Number(state !== "paper-end"));
    bytes.setUint8(3, Number(state !== "head-open"));
  },
  EB(bytes) {
    for (let at = 0; at < bytes.byteLength; at += 4) bytes.setUint32(at, EMULATOR_LIMITS.storedBytes);
  },
  HC: () => undefined,
  ME(bytes, { setUp }) {
    bytes.setBigUint64(0, BigInt(setUp.fedDots));
    bytes.setUint32(8, setUp.fedDots);
  },
  FO: () => "",
  // The wireless LAN.
  IG: (bytes) => bytes.setUint8(0, 2),
  // A full battery.
  BI: () => "300000",
};
