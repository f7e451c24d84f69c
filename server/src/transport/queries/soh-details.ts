import { toBytes } from "../../base/bytes";
import type { Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import { reportedSpeedsOf, settingsLayoutOf, sohQueriesOf } from "../../language/models/status-protocols";
import type { Facts, PrinterDetails } from "../../messages/printers";
import { printable } from "../status/meaning";
import type { Querier } from "./querier";

/** Undefined if the printer does not answer SOH `SB`. */
export async function askBySoh(querier: Querier, model: Model): Promise<PrinterDetails | undefined> {
  const version = await querier.soh("SB");
  if (!version) return undefined;
  // Only the mobile printers have a battery, and they lay out their settings differently.
  const battery = model.isGeneric || sohQueriesOf(model).includes("BI") ? await querier.soh("BI") : undefined;
  const layout = !model.isGeneric ? settingsLayoutOf(model) : battery ? "mobile" : "e-series";
  const isMobile = layout === "mobile";
  const settings = layout && (await querier.soh("MG"));
  const counters = isMobile ? undefined : await querier.soh("ME");
  const [sensors, memory] = [await querier.soh("SG"), await querier.soh("EB")];

  const dpi = settings && !isMobile ? [203, 305][settings.getUint8(1)] : undefined;
  const fits = (each: Model): boolean =>
    !each.isGeneric &&
    sohQueriesOf(each).includes("SB") &&
    (settingsLayoutOf(each) === "mobile") === isMobile &&
    (dpi ?? each.dpi) === each.dpi;
  const text = toBytes(new Uint8Array(version.buffer, version.byteOffset, version.byteLength));
  return {
    model: null,
    dpi: dpi ?? null,
    firmware: printable(isMobile ? text.slice(0, 16) : text).replace(/ +/g, " ") || null,
    counters: counters ? readCounters(counters) : {},
    settings: settings ? readSettings(settings, isMobile, model) : {},
    other: {
      ...(battery && { Battery: named(battery.getUint8(0) - 0x30, BATTERY) }),
      ...(sensors && { Head: named(sensors.getUint8(3), ["open", "closed"]) }),
      ...(memory && readMemory(memory)),
    },
    candidates: MODELS.filter(fits).map(({ id }) => id),
    notes: notesOn(layout, model),
  };
}

function notesOn(layout: ReturnType<typeof settingsLayoutOf>, model: Model): string[] {
  if (!layout) return [`The ${model.id}'s settings are not read, since their layout is not known.`];
  const isGuess = model.isGeneric && layout === "e-series";
  return isGuess
    ? ["The resolution and the settings are read as the e-series gives them. Another series may differ."]
    : [];
}

const BATTERY = ["7.1 V or less (low)", "7.2 to 7.4 V (near its end)", "7.5 to 7.9 V", "8.0 V or more"];
const MOBILE_MEDIA = ["labels", "journal", "two-colour labels", "two-colour journal", "linerless"];

function readSettings(bytes: DataView, isMobile: boolean, model: Model): Facts {
  const at = (number: number): number => bytes.getUint8(number - 1);
  const dotsAt = (number: number): string => `${bytes.getInt16(number - 1)} dots`;
  const speeds = reportedSpeedsOf(isMobile ? MODELS.find((each) => settingsLayoutOf(each) === "mobile")! : model);
  return {
    ...(isMobile
      ? { Media: named(at(5), MOBILE_MEDIA), "Label length": dotsAt(16), "Label width": dotsAt(18) }
      : { "Print method": named(at(1), ["thermal transfer", "direct thermal"]) }),
    Speed: named(
      at(3),
      speeds.map((speed) => `${speed} in/s`),
    ),
    Mode: named(
      at(4),
      isMobile ? ["continuous", "tear-off", "dispenser"] : ["continuous", "tear-off", "cutter", "dispenser"],
    ),
    Darkness: `${isMobile ? at(9) : at(9) + 1}${printable(String.fromCharCode(at(8)))}`,
    Sensor: named(at(10), ["mark", "gap", "none"]),
    Pitch: named(at(15), ["fixed", "proportional"]),
    "Offset along": dotsAt(20),
    "Offset across": dotsAt(22),
  };
}

function readCounters(bytes: DataView): Facts {
  const names = ["Head 1 (dots)", "Head 2 (dots)", "Head 3 (dots)", "Cutter", "Dispenser"];
  const counts = names.map((name, index) => [name, String(bytes.getUint32(8 + 4 * index))] as const);
  return { "Life (dots)": String(bytes.getBigUint64(0)), ...Object.fromEntries(counts) };
}

function readMemory(bytes: DataView): Facts {
  const freeAt = (at: number): string => `${bytes.getUint32(at)} of ${bytes.getUint32(at + 4)} free`;
  return { "Font memory": freeAt(0), "Overlay memory": freeAt(8), "Graphic memory": freeAt(16) };
}

/** A value that no source explains is shown as its number. */
function named(value: number, names: readonly string[]): string {
  return names[value] ?? `code ${value}`;
}
