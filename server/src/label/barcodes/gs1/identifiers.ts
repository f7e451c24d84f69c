// GS1's application identifiers. Their formats and pairings are facts from the GS1 Barcode Syntax Dictionary, which
// GS1 AISBL and the BWIPP and Zint projects publish under the Apache License 2.0.
import { lazy } from "../../../base/cache";
import type { ContentRule } from "./content-rules";
import * as is from "./content-rules";
import { coupon, paperlessCoupon } from "./coupons";

export interface Identifier {
  readonly digits: string;
  readonly name: string;
  /** Only the last may vary in length, and only those at the end may be optional. */
  readonly parts: readonly Part[];
  /** The item must also bear all the identifiers of one of these groups. In them `n` is any digit. */
  readonly needs: readonly (readonly string[])[];
  /** The item may bear none of these, apart from this identifier itself. */
  readonly excludes: readonly string[];
  /** For a measure, whose identifier ends in its count of decimal places. */
  readonly unit: string | undefined;
}

export interface Part {
  readonly characters: "digits" | "text" | "capitals" | "base64";
  readonly fewest: number;
  readonly most: number;
  readonly rules: readonly ContentRule[];
  readonly isOptional?: boolean;
  readonly endsInCheckDigit?: boolean;
}

/** The application identifier that `data` starts with. None is the start of another. */
export function identifierAt(data: string): Identifier | undefined {
  const known = identifiers();
  return known.get(data.slice(0, 2)) ?? known.get(data.slice(0, 3)) ?? known.get(data.slice(0, 4));
}

/** Only these need no FNC1 after their value. */
export function hasPredefinedLength(digits: string): boolean {
  return /^(?:0[0-4]|1[1-9]|20|3[1-6]|41)/.test(digits);
}

const identifiers = lazy(() => new Map([...rows(), ...measures()].flatMap(expanded).map((one) => [one.digits, one])));

/** `digits` may be a range. `needs` lists alternatives, in which `+` joins those that go together. */
type Row = readonly [digits: string, name: string, parts: Part[], needs?: string, excludes?: string, unit?: string];

function expanded([range, name, parts, needs, excludes, unit]: Row): Identifier[] {
  const [first, last = first] = range.split("-") as [string, string?];
  return Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => ({
    digits: String(Number(first) + index).padStart(first.length, "0"),
    name,
    parts,
    needs: needs ? needs.split(" ").map((group) => group.split("+")) : [],
    excludes: excludes ? excludes.split(" ") : [],
    unit,
  }));
}

const digits = (count: number, ...rules: ContentRule[]): Part => ({ ...text(count, ...rules), characters: "digits" });
const text = (count: number, ...rules: ContentRule[]): Part => ({
  characters: "text",
  fewest: count,
  most: count,
  rules,
});
const upTo = (part: Part): Part => ({ ...part, fewest: 1 });
const words = (most: number, ...rules: ContentRule[]): Part => upTo(text(most, ...rules));
const optional = (part: Part): Part => ({ ...part, isOptional: true });
const key = (count: number): Part => ({ ...digits(count), endsInCheckDigit: true });

const GTIN = "01 02 03";
const TRADE_ITEM = `${GTIN} 8006 8026`;
const ONE_ITEM = "01 03 8006";
const MEASURED = "30 31nn 32nn 35nn 36nn";
const PERSON = "8017 8018";

function rows(): Row[] {
  const [day, exactDay, time] = [digits(6, is.dateOrMonth), digits(6, is.date), digits(4, is.time)];
  const [country, currency, amount] = [digits(3, is.country), digits(3, is.currency), upTo(digits(15))];
  const countries = [country, ...Array<Part>(4).fill(optional(country))];
  const escaped = (most: number): Part[] => [words(most, is.percentEncoded)];
  const temperature = [digits(6), optional(text(1, is.minusSign))];
  const piece = [key(14), digits(4, is.pieceOfTotal)];
  const yesOrNo = [digits(1, is.yesOrNo)];
  const rollSizes = [4, 5, 3].map((count) => digits(count, is.nonZero));
  const optionalClock = [optional(digits(2, is.minute)), optional(digits(2, is.second))];
  const signed = "00 01+21 03+21 253 255 8003 8004 8006+21 8010+8011 8017 8018";
  return [
    ["00", "SSCC", [key(18)]],
    ["01", "GTIN", [key(14)], "", "255 37"],
    ["02", "GTIN of the contents", [key(14)], "37", "01 03"],
    ["03", "GTIN of an item made to order", [key(14)], "", "01 02 37 235"],
    ["10", "batch or lot", [words(20)], TRADE_ITEM],
    ["11", "production date", [day], TRADE_ITEM],
    ["12", "due date", [day], "8020"],
    ["13", "packaging date", [day], TRADE_ITEM],
    ["15", "best-before date", [day], TRADE_ITEM],
    ["16", "sell-by date", [day], TRADE_ITEM],
    ["17", "expiry date", [day], `${GTIN} 255 8006 8026`],
    ["20", "product variant", [digits(2)], TRADE_ITEM],
    ["21", "serial number", [words(20)], ONE_ITEM, "235"],
    ["22", "consumer product variant", [words(20)], "01"],
    ["235", "third party's serial extension", [words(28)], "01"],
    ["240", "additional product ID", [words(30)], TRADE_ITEM],
    ["241", "customer's part number", [words(30)], TRADE_ITEM],
    ["242", "made-to-order variant", [upTo(digits(6))], "01 02 8006 8026"],
    ["243", "packaging component number", [words(20)], "01 03"],
    ["250", "secondary serial number", [words(30)], "01+21 03+21 8006+21"],
    ["251", "reference to the source", [words(30)], ONE_ITEM],
    ["253", "document type ID (GDTI)", [key(13), optional(words(17))]],
    ["254", "GLN extension", [words(20)], "414"],
    ["255", "coupon number (GCN)", [key(13), optional(upTo(digits(12)))], "", "01 02 415 8006 8020 8026"],
    ["30", "variable count", [upTo(digits(8))], "01 02"],
    ["37", "count of trade items", [upTo(digits(8))], "00+02 00+8026"],
    ["3900-3909", "amount payable", [amount], "255 8020", "390n 391n 394n 8111"],
    ["3910-3919", "currency and amount payable", [currency, amount], "8020", "391n"],
    ["3920-3929", "price", [amount], MEASURED.replace(/\w+/g, "01+$&"), "392n 393n"],
    ["3930-3939", "currency and price", [currency, amount], MEASURED, "393n"],
    ["3940-3943", "percentage off", [digits(4)], "255", "394n 8111"],
    ["3950-3955", "price for a unit of measure", [digits(6)], MEASURED, "392n 393n 395n 8005"],
    ["400", "customer's order number", [words(30)]],
    ["401", "consignment number (GINC)", [words(30, is.companyPrefix)]],
    ["402", "shipment number (GSIN)", [key(17)]],
    ["403", "routing code", [words(30)], "00"],
    ["410", "ship-to GLN", [key(13)]],
    ["411", "bill-to GLN", [key(13)]],
    ["412", "seller's GLN", [key(13)]],
    ["413", "ship-for GLN", [key(13)]],
    ["414", "location's GLN", [key(13)]],
    ["415", "pay-to GLN", [key(13)], "8020"],
    ["416", "production or service GLN", [key(13)]],
    ["417", "party's GLN", [key(13)]],
    ["420", "ship-to postal code", [words(20)], "", "421"],
    ["421", "ship-to country and postal code", [country, words(9)], "", "4307"],
    ["422", "country of origin", [country], TRADE_ITEM, "426"],
    ["423", "countries of first processing", countries, GTIN, "426"],
    ["424", "country of processing", [country], GTIN, "426"],
    ["425", "countries of disassembly", countries, GTIN, "426"],
    ["426", "country of all processing", [country], GTIN],
    ["427", "region of origin", [words(3)], "01+422 02+422 03+422"],
    ["4300", "ship-to company", escaped(35), "00"],
    ["4301", "ship-to contact", escaped(35), "00"],
    ["4302", "ship-to address, line 1", escaped(70), "00"],
    ["4303", "ship-to address, line 2", escaped(70), "4302"],
    ["4304", "ship-to suburb", escaped(70), "00"],
    ["4305", "ship-to town", escaped(70), "00"],
    ["4306", "ship-to region", escaped(70), "00"],
    ["4307", "ship-to country", [text(2, is.countryLetters)], "00"],
    ["4308", "ship-to telephone", [words(30)], "00"],
    ["4309", "ship-to coordinates", [digits(10, is.latitude), digits(10, is.longitude)], "00"],
    ["4310", "return-to company", escaped(35), "00"],
    ["4311", "return-to contact", escaped(35), "00"],
    ["4312", "return-to address, line 1", escaped(70), "00"],
    ["4313", "return-to address, line 2", escaped(70), "4312"],
    ["4314", "return-to suburb", escaped(70), "00"],
    ["4315", "return-to town", escaped(70), "00"],
    ["4316", "return-to region", escaped(70), "00"],
    ["4317", "return-to country", [text(2, is.countryLetters)], "00"],
    ["4318", "return-to postal code", [words(20)], "00"],
    ["4319", "return-to telephone", [words(30)], "00"],
    ["4320", "service description", escaped(35), "00"],
    ["4321", "dangerous goods", yesOrNo, "00"],
    ["4322", "authority to leave", yesOrNo, "00"],
    ["4323", "signature required", yesOrNo, "00"],
    ["4324", "earliest delivery", [day, time], "00"],
    ["4325", "latest delivery", [day, time], "00"],
    ["4326", "release date", [exactDay], "00"],
    ["4330", "highest temperature in °F", temperature, "00", "4331"],
    ["4331", "highest temperature in °C", temperature, "00", "4330"],
    ["4332", "lowest temperature in °F", temperature, "00", "4333"],
    ["4333", "lowest temperature in °C", temperature, "00", "4332"],
    ["7001", "NATO stock number", [digits(13)], "01 02 8006 8026"],
    ["7002", "meat cut", [words(30)], "01 02"],
    ["7003", "expiry date and time", [exactDay, time], GTIN],
    ["7004", "active potency", [upTo(digits(4))], "01+10 03+10"],
    ["7005", "catch area", [words(12)], "01 02"],
    ["7006", "first freeze date", [exactDay], "01 02"],
    ["7007", "harvest dates", [exactDay, optional(exactDay)], "01 02"],
    ["7008", "aquatic species", [words(3)], "01 02"],
    ["7009", "fishing gear", [words(10)], "01 02"],
    ["7010", "production method", [words(2)], GTIN],
    ["7011", "test-by date", [exactDay, optional(time)], GTIN],
    ["7020", "refurbishment lot", [words(20)], "01+416 03+416 8006+416"],
    ["7021", "functional status", [words(20)], ONE_ITEM],
    ["7022", "revision status", [words(20)], "01+7021 03+7021 8006+7021"],
    ["7023", "assembly's asset ID (GIAI)", [words(30, is.companyPrefix)]],
    ["7030-7039", "processor's country and number", [digits(3, is.countryOr999), words(27)], "01 02"],
    ["7040", "UIC, extension and importer", [digits(1), text(2), text(1, is.importerIndex)]],
    ["7041", "freight unit type", [words(4, is.packageType)], "00"],
    ["710-717", "national healthcare reimbursement number", [words(20)], "01"],
    ["7230-7239", "certification reference", [text(2), words(28)], "01 8004"],
    ["7240", "protocol ID", [words(20)], "01 8006", "03"],
    ["7241", "media type", [digits(2, is.mediaType)], PERSON],
    ["7242", "version control number", [words(25)], PERSON],
    ["7250", "date of birth", [digits(8, is.longDate)], "8018", "7251"],
    ["7251", "date and time of birth", [digits(8, is.longDate), time], "8018", "7250"],
    ["7252", "biological sex", [digits(1, is.sex)], "8018"],
    ["7253", "family name", escaped(40), PERSON, "7256 7259"],
    ["7254", "given name", escaped(40), PERSON, "7256 7259"],
    ["7255", "name suffix", [words(10)], PERSON, "7256 7259"],
    ["7256", "full name", escaped(90), PERSON],
    ["7257", "person's address", escaped(70), "8018"],
    ["7258", "birth sequence", [text(3, is.placeInSequence)], "8018+7259"],
    ["7259", "baby's family name", escaped(40), "8018", "7256"],
    ["8001", "roll dimensions", [...rollSizes, digits(1, is.winding), digits(1)], "01"],
    ["8002", "mobile telephone ID", [words(20)]],
    ["8003", "returnable asset ID (GRAI)", [digits(1, is.zero), key(13), optional(words(16))]],
    ["8004", "asset ID (GIAI)", [words(30, is.companyPrefix)]],
    ["8005", "price for a unit", [digits(6)], "01 02"],
    ["8006", "piece of a trade item (ITIP)", piece, "", "01 03 37"],
    ["8007", "IBAN", [words(34, is.iban)], "415"],
    ["8008", "production date and time", [exactDay, digits(2, is.hour), ...optionalClock], GTIN],
    ["8009", "optical sensor", [words(50)], "00 01 03"],
    ["8010", "component ID (CPID)", [{ ...words(30, is.companyPrefix), characters: "capitals" }]],
    ["8011", "component's serial number", [upTo(digits(12, is.noLeadingZero))], "8010"],
    ["8012", "software version", [words(20)], ONE_ITEM],
    ["8013", "model number (GMN)", [words(25, is.companyPrefix, is.checkPair)]],
    ["8014", "device registration (MUDI)", [words(25, is.companyPrefix, is.checkPair, is.notAllDigits)], "01"],
    ["8017", "service provider (GSRN)", [key(18)], "", "8018"],
    ["8018", "service recipient (GSRN)", [key(18)], "", "8017"],
    ["8019", "service instance (SRIN)", [upTo(digits(10))], PERSON],
    ["8020", "payment slip reference", [words(25)], "415"],
    ["8026", "ITIP of the contents", piece, "37", "02 03 8006"],
    ["8030", "digital signature", [{ ...words(90, is.base64Padding), characters: "base64" }], signed],
    ["8040", "IMEI", [digits(15)], "01+21"],
    ["8041", "second IMEI", [digits(15)], "01+21+8040"],
    ["8042", "embedded SIM number", [digits(32)], "01+21+8040"],
    ["8043", "physical SIM number", [digits(18), optional(upTo(digits(2)))], "01+21+8040"],
    ["8110", "North American coupon", [words(70, coupon)]],
    ["8111", "loyalty points", [digits(4)], "255"],
    ["8112", "North American paperless coupon", [words(70, paperlessCoupon)]],
    ["8200", "product URL", [words(70)], "01"],
    ["90", "data agreed between partners", [words(30)]],
    ["91-99", "company's own data", [words(90)]],
  ];
}

/** Each run of measures has the first three digits of its first identifier, what it measures, and a unit for each. */
function measures(): Row[] {
  const run = (needs: string, first: number, name: string, ...units: string[]): Row[] =>
    units.map((unit, index) => {
      const start = first + index;
      return [`${start}0-${start}5`, name, [digits(6)], needs, `${start}n`, unit];
    });
  const trade = run.bind(undefined, "01 02");
  const logistic = run.bind(undefined, "00 01");
  const sides = ["length", "width", "height"];
  return [
    trade(310, "net weight", "kg"),
    ...sides.map((side, index) => trade(311 + index, side, "m")),
    trade(314, "area", "m²"),
    trade(315, "net volume", "l", "m³"),
    trade(320, "net weight", "lb"),
    ...sides.map((side, index) => trade(321 + 3 * index, side, "in", "ft", "yd")),
    logistic(330, "gross weight", "kg"),
    ...sides.map((side, index) => logistic(331 + index, `logistic ${side}`, "m")),
    logistic(334, "logistic area", "m²"),
    logistic(335, "logistic volume", "l", "m³"),
    run("01", 337, "weight for an area", "kg/m²"),
    logistic(340, "gross weight", "lb"),
    ...sides.map((side, index) => logistic(341 + 3 * index, `logistic ${side}`, "in", "ft", "yd")),
    trade(350, "area", "in²", "ft²", "yd²"),
    logistic(353, "logistic area", "in²", "ft²", "yd²"),
    trade(356, "net weight", "troy oz"),
    trade(357, "net weight or volume", "oz"),
    trade(360, "net volume", "US qt", "US gal"),
    logistic(362, "logistic volume", "US qt", "US gal"),
    trade(364, "net volume", "in³", "ft³", "yd³"),
    logistic(367, "logistic volume", "in³", "ft³", "yd³"),
  ].flat();
}
