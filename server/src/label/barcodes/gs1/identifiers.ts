import { lazy } from "../../../language/cache";

/** What follows one GS1 application identifier. */
export interface Format {
  readonly fewest: number;
  readonly most: number;
  /** How many characters from the start must be digits. */
  readonly digits: number;
  /** How many characters from the start end in a check digit. */
  readonly checked?: number;
  /** It starts with YYMMDD. */
  readonly isDated?: boolean;
}

const digits = (fewest: number, most = fewest): Format => ({ fewest, most, digits: most });
const text = (most: number, leadingDigits = 0): Format => ({ fewest: leadingDigits + 1, most, digits: leadingDigits });
const checked = (count: number, most = count): Format => ({ ...digits(count, most), checked: count });
const dated = (fewest: number, most = fewest): Format => ({ ...digits(fewest, most), isDated: true });

/** A measure's fourth digit places its decimal point. */
const MEASURES = "(31[0-6]|3[24-6]\\d|33[0-7]|395)[0-5]";

/** Each format with a pattern for the identifiers that take it. No identifier is the start of another. */
const FORMATS: readonly (readonly [identifiers: string, format: Format])[] = [
  ["00|801[78]", checked(18)],
  ["0[1-3]", checked(14)],
  ["10|2[12]|243|254|420|4318|702[0-2]|71[0-7]|7240|8002|8012", text(20)],
  ["1[1-35-7]|4326|7006", dated(6)],
  ["20|7241", digits(2)],
  ["235", text(28)],
  ["2[45][01]|40[013]|4308|4319|7002|7023|723\\d|8004|8010|90", text(30)],
  ["242", digits(1, 6)],
  ["253", { ...checked(13), most: 30 }],
  ["255", checked(13, 25)],
  ["3[07]", digits(1, 8)],
  [`${MEASURES}|8005`, digits(6)],
  ["39[02]\\d", digits(1, 15)],
  ["39[13]\\d", digits(4, 18)],
  ["394[0-3]|8111", digits(4)],
  ["402", checked(17)],
  ["41[0-7]", checked(13)],
  ["421", text(12, 3)],
  ["42[246]", digits(3)],
  ["42[35]", digits(3, 15)],
  ["427|7008|7258", text(3)],
  ["43[01][01]|4320", text(35)],
  ["43[01][2-6]|7257|811[02]|8200", text(70)],
  ["43[01]7|7010", text(2)],
  ["4309", digits(20)],
  ["432[1-3]|7252", digits(1)],
  ["432[45]|7003", dated(10)],
  ["433[0-3]", { ...digits(6), most: 7 }],
  ["7001", digits(13)],
  ["7004", digits(1, 4)],
  ["7005", text(12)],
  ["7007", dated(6, 12)],
  ["7009|7255", text(10)],
  ["7011", dated(6, 10)],
  ["703\\d", text(30, 3)],
  ["704[01]", text(4)],
  ["7242|801[34]|8020", text(25)],
  ["7250", digits(8)],
  ["7251", digits(12)],
  ["725[349]", text(40)],
  ["7256|8030|9[1-9]", text(90)],
  ["8001", digits(14)],
  ["8003", { ...checked(14), most: 30 }],
  ["8006|8026", checked(14, 18)],
  ["8007", text(34)],
  ["8008", dated(8, 12)],
  ["8009", text(50)],
  ["8011", digits(1, 12)],
  ["8019", digits(1, 10)],
  ["804[01]", digits(15)],
  ["8042", digits(32)],
  ["8043", digits(18, 20)],
];

const anyIdentifier = lazy(
  () => new RegExp(`^(?:${FORMATS.map(([each]) => `(${each.replaceAll("(", "(?:")})`).join("|")})`),
);

/** The application identifier that `data` starts with. */
export function identifierAt(data: string): { identifier: string; format: Format } | undefined {
  const match = anyIdentifier().exec(data);
  return match ? { identifier: match[0], format: FORMATS[match.indexOf(match[0], 1) - 1]![1] } : undefined;
}

/** Only these need no FNC1 after their value. */
export function hasPredefinedLength(identifier: string): boolean {
  return /^(?:0[0-4]|1[1-9]|20|3[1-6]|41)/.test(identifier);
}
