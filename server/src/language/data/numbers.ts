/** A number as its digits, so that none is lost however long it is. */
export interface Decimal {
  readonly sign: "" | "-";
  /** With no leading zero, unless it is 0. */
  readonly whole: string;
  readonly fraction: string;
}

/**
 * Reads 1234.5 as people write it: 1,234.5, 1.234,5, 1 234,5 or 1.2345E+03. A lone point is a decimal one. A lone
 * comma before three digits may be either kind.
 */
export function readDecimal(written: string): Decimal | "ambiguous" | undefined {
  if (written.length > 400) return undefined;
  const text = written.normalize("NFKC").trim().replace("−", "-");
  const [, sign, digits = "", exponent = "0"] = /^([+-]?)([\d.,' ]*\d)(?:e([+-]?\d{1,3}))?$/i.exec(text) ?? [];
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && exponent === "0") return "ambiguous";
  const parts =
    /^(\d*)()(?:[.,](\d+))?$/.exec(digits) ?? /^(\d{1,3}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits);
  if (!parts || digits === "") return undefined;

  const whole = parts[1]!.replace(/\D/g, "");
  const point = whole.length + Number(exponent);
  const all = "0".repeat(Math.max(0, -point)) + (whole + (parts[3] ?? "")).padEnd(point, "0");
  return {
    sign: sign === "-" ? "-" : "",
    whole: all.slice(0, Math.max(0, point)).replace(/^0+/, "") || "0",
    fraction: all.slice(Math.max(0, point)),
  };
}

export function writeDecimal({ sign, whole, fraction }: Decimal): string {
  return fraction === "" ? sign + whole : `${sign}${whole}.${fraction}`;
}

/** To exactly so many places, with a half going away from zero. */
export function rounded({ sign, whole, fraction }: Decimal, places: number): Decimal {
  const units =
    BigInt(whole + fraction.slice(0, places).padEnd(places, "0")) + BigInt((fraction[places] ?? "0") >= "5");
  const digits = String(units).padStart(places + 1, "0");
  const point = digits.length - places;
  return { sign: units === 0n ? "" : sign, whole: digits.slice(0, point), fraction: digits.slice(point) };
}
