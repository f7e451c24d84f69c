/** Models that share a command set. The command table names these, never single models. */
export const ALL_SERIES = [
  "CX200",
  "CX208",
  "CX400",
  "GT",
  "MB200",
  "MB400",
  "CLe",
  "CT400",
  "Se",
  "NX",
  "S8x",
  "SG",
  "WS4",
  "CG4",
] as const;
export type Series = (typeof ALL_SERIES)[number];

export const EARLY_CX: readonly Series[] = ["CX200", "CX208"];
export const CX: readonly Series[] = [...EARLY_CX, "CX400"];
export const MB: readonly Series[] = ["MB200", "MB400"];
/** The models of the e-series guide, and ("Se") the print engines and other relatives that share their commands. */
export const E_SERIES: readonly Series[] = ["CLe", "CT400", "Se"];
/** Today's printers. */
export const CURRENT: readonly Series[] = ["NX", "S8x", "SG", "WS4", "CG4"];

export function allBut(...left: readonly Series[]): readonly Series[] {
  return ALL_SERIES.filter((series) => !left.includes(series));
}

export interface Model {
  readonly id: string;
  readonly series: Series;
  /** `generic` accepts whatever some model accepts, and behaves as its series does. */
  readonly isGeneric?: boolean;
  readonly dpi: 203 | 305 | 609;
  readonly dotsPerMm: 8 | 12 | 24;
  readonly widthDots: number;
  /** The print length at power-on. */
  readonly lengthDots: number;
  /** The print length after `AX`. */
  readonly longLengthDots?: number;
  /** The print length after `EX0`. */
  readonly expandedLengthDots?: number;
  /** Each value of `CS`, with its speed in inches a second. */
  readonly speeds: Readonly<Record<number, number>>;
  /** The darkest level of `#E`. The lightest is 1. */
  readonly darkest: number;
  /** Whether a source lists all its commands. If not, a command that no source gives it is a warning at most. */
  readonly hasFullCommandList: boolean;
  /**
   * Figures that no source gives. Passing one is a warning at most. "commands" means that the model is only taken to
   * be like its series, so that holds for the limits of every command.
   */
  readonly unconfirmed: readonly ("dpi" | "width" | "length" | "speed" | "darkness" | "commands")[];
}

/** A fact that may differ from model to model. */
export type ByModel<T> = T | ((model: Model) => T);

export function forModel<T>(fact: ByModel<T>, model: Model): T {
  return typeof fact === "function" ? (fact as (model: Model) => T)(model) : fact;
}

/** A fact with exceptions: `bySeries(12, [["NX", "S8x"], 36])`. The first exception that names the series wins. */
export function bySeries<const T>(
  usual: T,
  ...exceptions: readonly (readonly [readonly Series[], T])[]
): (model: Model) => T {
  return (model) => {
    const exception = exceptions.find(([series]) => series.includes(model.series));
    return exception ? exception[1] : usual;
  };
}

export function longestDots(model: Model): number {
  return Math.max(model.lengthDots, model.longLengthDots ?? 0, model.expandedLengthDots ?? 0);
}

/** Whether a source says that the model has its series' commands. */
export function hasSourcedCommands({ unconfirmed }: Model): boolean {
  return !unconfirmed.includes("commands");
}

/** The id without the resolution that ends it, which the heads of one printer share. */
export function printerName({ id }: Model): string {
  return id.replace(/-(?:203|305|609|[236])$/, "");
}
