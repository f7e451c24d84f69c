import type { Model } from "./model";

const DPI_203 = { dpi: 203, dotsPerMm: 8 } as const;
const DPI_305 = { dpi: 305, dotsPerMm: 12 } as const;
const DPI_609 = { dpi: 609, dotsPerMm: 24 } as const;

const FOUR_INCH_203 = { ...DPI_203, widthDots: 832 };
const FOUR_INCH_305 = { ...DPI_305, widthDots: 1248 };
const FOUR_INCH_609 = { ...DPI_609, widthDots: 2496 };

const SEVEN_INCHES_203 = { lengthDots: 1424, longLengthDots: 2848, expandedLengthDots: 9999 };
const SEVEN_INCHES_305 = { lengthDots: 2136, longLengthDots: 4272, expandedLengthDots: 9999 };

const NOTHING_SOURCED = ["width", "length", "speed", "darkness"] as const;
/** A model that is known by little more than its name. */
const ALL_ASSUMED = [...NOTHING_SOURCED, "dpi", "commands"] as const;

function allAssumedBut(sourced: Model["unconfirmed"][number]): Model["unconfirmed"] {
  return ALL_ASSUMED.filter((figure) => figure !== sourced);
}

/** Speeds whose `CS` value is the speed itself. */
function inchesPerSecond(slowest: number, fastest: number): Model["speeds"] {
  const speeds = Array.from({ length: fastest - slowest + 1 }, (_, index) => slowest + index);
  return Object.fromEntries(speeds.map((speed) => [speed, speed]));
}

type Shared = Pick<Model, "series"> & Partial<Model>;
type Own = Pick<Model, "id" | "dpi" | "dotsPerMm" | "widthDots" | "lengthDots" | "speeds"> & Partial<Model>;

function family(shared: Shared, ...members: readonly Own[]): Model[] {
  return members.map((own) => ({ darkest: 5, hasFullCommandList: false, unconfirmed: [], ...shared, ...own }));
}

export const GENERIC: Model = {
  id: "generic",
  series: "NX",
  isGeneric: true,
  ...FOUR_INCH_203,
  lengthDots: 20000,
  speeds: inchesPerSecond(1, 18),
  darkest: 5,
  hasFullCommandList: false,
  unconfirmed: [],
};

const CL4E_SPEEDS = { 1: 2, 2: 3, 3: 4, 4: 5, 5: 6 };
const CL6E_SPEEDS = { 4: 4, 6: 6, 8: 8 };

const CL4NX: readonly Own[] = [
  { id: "CL4NX-203", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(2, 14) },
  { id: "CL4NX-305", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 14) },
  { id: "CL4NX-609", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 6) },
];

const SE_LENGTH_203 = { lengthDots: 1424, expandedLengthDots: 9999 };
const SE_LENGTH_305 = { lengthDots: 2136, expandedLengthDots: 9999 };

/** Every model, `generic` first, then today's printers. */
// prettier-ignore
export const MODELS: readonly Model[] = [
  GENERIC,
  ...family({ series: "NX" }, ...CL4NX, ...CL4NX.map((own) => ({ ...own, id: own.id.replace("-", "-Plus-") }))),
  ...family(
    { series: "NX", unconfirmed: NOTHING_SOURCED },
    { id: "CL6NX-203", ...DPI_203, widthDots: 1216, lengthDots: 20000, speeds: inchesPerSecond(2, 10) },
    { id: "CL6NX-305", ...DPI_305, widthDots: 1984, lengthDots: 18000, speeds: inchesPerSecond(2, 8) },
  ),
  ...family(
    { series: "NX", unconfirmed: ["darkness"] },
    { id: "CL6NX-Plus-203", ...DPI_203, widthDots: 1340, lengthDots: 20000, speeds: inchesPerSecond(2, 10) },
    { id: "CL6NX-Plus-305", ...DPI_305, widthDots: 2010, lengthDots: 18000, speeds: inchesPerSecond(2, 8) },
  ),
  ...family(
    { series: "NX", unconfirmed: ["darkness", "commands"] },
    { id: "CL4-SXR-203", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(2, 18) },
    { id: "CL4-SXR-305", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 16) },
    { id: "CL4-SXR-609", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 6) },
    { id: "CL6-SXR-203", ...DPI_203, widthDots: 1340, lengthDots: 20000, speeds: inchesPerSecond(2, 14) },
    { id: "CL6-SXR-305", ...DPI_305, widthDots: 2010, lengthDots: 18000, speeds: inchesPerSecond(2, 14) },
  ),
  ...family(
    { series: "NX", unconfirmed: ["length", "darkness"] },
    { id: "CT4-LX-203", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(2, 8) },
    { id: "CT4-LX-305", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 6) },
  ),
  ...family(
    { series: "NX", unconfirmed: ALL_ASSUMED },
    { id: "PW208NX", ...DPI_203, widthDots: 440, lengthDots: 1280, speeds: inchesPerSecond(2, 6), unconfirmed: allAssumedBut("width") },
    { id: "PW4NX", ...FOUR_INCH_203, lengthDots: 2400, speeds: inchesPerSecond(2, 6) },
    { id: "FX3-LX", ...DPI_305, widthDots: 960, lengthDots: 3600, speeds: inchesPerSecond(2, 6), unconfirmed: allAssumedBut("dpi") },
    { id: "HR224", ...DPI_609, widthDots: 1344, lengthDots: 9600, speeds: inchesPerSecond(1, 4), unconfirmed: allAssumedBut("dpi") },
    { id: "S84NX-203", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(2, 16) },
    { id: "S84NX-305", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 14) },
    { id: "S84NX-609", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 6) },
    { id: "S86NX-203", ...DPI_203, widthDots: 1340, lengthDots: 20000, speeds: inchesPerSecond(2, 14) },
    { id: "S86NX-305", ...DPI_305, widthDots: 2010, lengthDots: 18000, speeds: inchesPerSecond(2, 12) },
  ),
  ...family(
    { series: "S8x", unconfirmed: NOTHING_SOURCED },
    { id: "S84-ex-203", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(4, 16) },
    { id: "S84-ex-305", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(4, 14) },
    { id: "S84-ex-609", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 6) },
  ),
  ...family(
    { series: "S8x", unconfirmed: ["speed", "darkness"] },
    { id: "S86-ex-203", ...DPI_203, widthDots: 1340, lengthDots: 20000, speeds: inchesPerSecond(4, 14) },
  ),
  ...family(
    { series: "S8x", unconfirmed: ["length", "speed", "darkness"] },
    { id: "S86-ex-305", ...DPI_305, widthDots: 2010, lengthDots: 18000, speeds: inchesPerSecond(4, 12) },
  ),
  ...family(
    { series: "SG", unconfirmed: ["width", "length", "commands"] },
    { id: "SG112-ex", ...DPI_305, widthDots: 3200, lengthDots: 18000, speeds: inchesPerSecond(3, 6) },
  ),
  ...family(
    { series: "WS4", unconfirmed: ["darkness"] },
    { id: "WS408", ...FOUR_INCH_203, lengthDots: 7992, speeds: inchesPerSecond(2, 6) },
    { id: "WS412", ...FOUR_INCH_305, lengthDots: 11988, speeds: inchesPerSecond(2, 4) },
  ),
  ...family(
    { series: "WS4", unconfirmed: ALL_ASSUMED },
    { id: "WS208", ...DPI_203, widthDots: 432, lengthDots: 7992, speeds: inchesPerSecond(2, 7) },
    { id: "WS212", ...DPI_305, widthDots: 672, lengthDots: 11988, speeds: inchesPerSecond(2, 5) },
  ),
  ...family(
    { series: "CG4", unconfirmed: NOTHING_SOURCED },
    { id: "CG408", ...FOUR_INCH_203, lengthDots: 2400, speeds: inchesPerSecond(2, 4) },
    { id: "CG412", ...FOUR_INCH_305, lengthDots: 3600, speeds: inchesPerSecond(2, 4) },
  ),
  ...family(
    { series: "CG4", unconfirmed: ALL_ASSUMED },
    { id: "CG208", ...DPI_203, widthDots: 448, lengthDots: 2400, speeds: inchesPerSecond(2, 4) },
    { id: "CG212", ...DPI_305, widthDots: 672, lengthDots: 3600, speeds: inchesPerSecond(2, 4) },
    { id: "CT408i", ...FOUR_INCH_203, lengthDots: 3200, speeds: inchesPerSecond(2, 6) },
    { id: "CT412i", ...FOUR_INCH_305, lengthDots: 4800, speeds: inchesPerSecond(2, 4) },
    { id: "CT424i", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 4) },
    { id: "TG308", ...DPI_203, widthDots: 640, lengthDots: 2400, speeds: inchesPerSecond(2, 10) },
    { id: "TG312", ...DPI_305, widthDots: 960, lengthDots: 3600, speeds: inchesPerSecond(2, 10) },
  ),
  ...family(
    { series: "GT", hasFullCommandList: true, unconfirmed: NOTHING_SOURCED },
    { id: "GT408e", ...FOUR_INCH_203, lengthDots: 20000, speeds: inchesPerSecond(2, 12) },
    { id: "GT412e", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 12) },
    { id: "GT424e", ...FOUR_INCH_609, lengthDots: 9600, speeds: inchesPerSecond(2, 6) },
  ),
  ...family(
    { series: "CLe" },
    { id: "CL408e", ...FOUR_INCH_203, ...SEVEN_INCHES_203, speeds: CL4E_SPEEDS },
    { id: "CL412e", ...FOUR_INCH_305, ...SEVEN_INCHES_305, speeds: CL4E_SPEEDS },
    { id: "CL608e", ...DPI_203, widthDots: 1216, ...SEVEN_INCHES_203, speeds: CL6E_SPEEDS, darkest: 3 },
    { id: "CL612e", ...DPI_305, widthDots: 1984, ...SEVEN_INCHES_305, speeds: CL6E_SPEEDS, darkest: 3 },
    { id: "M-8400RVe", ...FOUR_INCH_203, ...SEVEN_INCHES_203, speeds: { 1: 2, 2: 4, 3: 6, 4: 8, 5: 10 } },
  ),
  ...family(
    { series: "CT400" },
    { id: "CT400", ...FOUR_INCH_203, lengthDots: 3200, speeds: inchesPerSecond(2, 6) },
    { id: "CT410", ...FOUR_INCH_305, lengthDots: 4800, speeds: inchesPerSecond(2, 4) },
  ),
  ...family(
    { series: "Se", unconfirmed: ["speed", "darkness"] },
    { id: "M-8459Se", ...DPI_203, widthDots: 896, ...SE_LENGTH_203, speeds: inchesPerSecond(2, 12) },
    { id: "M-8460Se", ...DPI_203, widthDots: 1216, ...SE_LENGTH_203, speeds: inchesPerSecond(2, 12) },
    { id: "M-8485Se", ...DPI_203, widthDots: 1024, ...SE_LENGTH_203, speeds: inchesPerSecond(2, 12) },
    { id: "M-8490Se", ...DPI_305, widthDots: 1344, ...SE_LENGTH_305, speeds: inchesPerSecond(2, 12) },
  ),
  ...family(
    { series: "Se", unconfirmed: ["speed", "commands"] },
    { id: "GL408e", ...FOUR_INCH_203, lengthDots: 20116, speeds: inchesPerSecond(2, 10) },
    { id: "GL412e", ...FOUR_INCH_305, lengthDots: 18000, speeds: inchesPerSecond(2, 10), unconfirmed: ["length", "speed", "commands"] },
  ),
  ...family(
    { series: "Se", unconfirmed: allAssumedBut("commands") },
    { id: "M84Pro-2", ...FOUR_INCH_203, ...SEVEN_INCHES_203, speeds: inchesPerSecond(2, 10) },
    { id: "M84Pro-3", ...FOUR_INCH_305, ...SEVEN_INCHES_305, speeds: inchesPerSecond(2, 8) },
    { id: "M84Pro-6", ...FOUR_INCH_609, lengthDots: 4272, longLengthDots: 8544, expandedLengthDots: 9999, speeds: inchesPerSecond(2, 6) },
    { id: "LC408e", ...FOUR_INCH_203, ...SEVEN_INCHES_203, speeds: CL4E_SPEEDS },
    { id: "LC412e", ...FOUR_INCH_305, ...SEVEN_INCHES_305, speeds: CL4E_SPEEDS },
  ),
  ...family(
    { series: "Se", unconfirmed: ALL_ASSUMED },
    { id: "LM408e", ...FOUR_INCH_203, ...SEVEN_INCHES_203, speeds: inchesPerSecond(2, 6) },
    { id: "LM412e", ...FOUR_INCH_305, ...SEVEN_INCHES_305, speeds: inchesPerSecond(2, 6) },
  ),
  ...family(
    { series: "MB200", hasFullCommandList: true, unconfirmed: ["speed"] },
    { id: "MB200i", ...DPI_203, widthDots: 384, lengthDots: 1280, speeds: inchesPerSecond(2, 4) },
  ),
  ...family(
    { series: "MB400", hasFullCommandList: true, unconfirmed: NOTHING_SOURCED },
    { id: "MB400i", ...FOUR_INCH_203, lengthDots: 2400, speeds: inchesPerSecond(2, 4) },
    { id: "MB410i", ...FOUR_INCH_305, lengthDots: 3600, speeds: inchesPerSecond(2, 4) },
  ),
  ...family(
    { series: "CX200", hasFullCommandList: true },
    { id: "CX200", ...FOUR_INCH_203, lengthDots: 1424, expandedLengthDots: 2848, speeds: inchesPerSecond(2, 3) },
  ),
  ...family(
    { series: "CX208", hasFullCommandList: true },
    { id: "CX208", ...FOUR_INCH_203, lengthDots: 1424, expandedLengthDots: 4060, speeds: inchesPerSecond(2, 3) },
    { id: "CX212", ...DPI_305, widthDots: 1230, lengthDots: 2100, expandedLengthDots: 3780, speeds: inchesPerSecond(2, 3) },
  ),
  ...family(
    { series: "CX400", hasFullCommandList: true },
    { id: "CX400", ...FOUR_INCH_203, lengthDots: 1424, expandedLengthDots: 8120, speeds: inchesPerSecond(1, 4) },
    { id: "CX410", ...FOUR_INCH_305, lengthDots: 2136, expandedLengthDots: 9999, speeds: inchesPerSecond(1, 4), unconfirmed: ["width"] },
  ),
];
