import type { Model } from "./model";

const DPI_203 = { dpi: 203, dotsPerMm: 8 } as const;

export const GENERIC: Model = {
  id: "generic",
  series: "NX",
  isGeneric: true,
  ...DPI_203,
  widthDots: 832,
  lengthDots: 20000,
  hasFullCommandList: false,
  unconfirmed: [],
};

/** Every model, `generic` first. */
export const MODELS: readonly Model[] = [
  GENERIC,
  {
    id: "CL4NX-203",
    series: "NX",
    ...DPI_203,
    widthDots: 832,
    lengthDots: 20000,
    hasFullCommandList: false,
    unconfirmed: [],
  },
];
