// What a part of a GS1 value must say, once its length and characters are right.
import { isCountryLetters, isCountryNumber, isCurrencyNumber, isPackageType } from "./code-lists";

/** Gives nothing if the text keeps the rule, and otherwise what it should be, to finish "needs …". */
export type ContentRule = (text: string) => string | undefined;

export function rule(wanted: string, test: RegExp | ((text: string) => boolean)): ContentRule {
  return (text) => ((test instanceof RegExp ? test.test(text) : test(text)) ? undefined : wanted);
}

/** Its year has two digits or four. */
export function isDate(text: string, firstDay = 1): boolean {
  const [year, month, day] = [text.slice(0, -4).padStart(4, "20"), text.slice(-4, -2), text.slice(-2)].map(Number);
  // Leap years repeat every 400, and Date takes a year below 100 as one of the 1900s.
  const lastDay = new Date(2000 + (year! % 400), month!, 0).getDate();
  return month! >= 1 && month! <= 12 && day! >= firstDay && day! <= lastDay;
}

export const date = rule("a date as YYMMDD", isDate);
/** Day 00 stands for the end of the month. */
export const dateOrMonth = rule("a date as YYMMDD", (text) => isDate(text, 0));
export const longDate = rule("a date as YYYYMMDD", isDate);
export const time = rule("a time as HHMM", /^(?:[01]\d|2[0-3])[0-5]\d$/);
export const hour = rule("an hour from 00 to 23", (text) => text < "24");
export const minute = rule("minutes from 00 to 59", (text) => text < "60");
export const second = rule("seconds from 00 to 59", (text) => text < "60");

export const country = rule("a country's ISO 3166 number", isCountryNumber);
export const countryOr999 = rule("a country's ISO 3166 number or 999", (text) => text === "999" || !country(text));
export const countryLetters = rule("a country's two ISO 3166 capitals", isCountryLetters);
export const currency = rule("a currency's ISO 4217 number", isCurrencyNumber);
export const packageType = rule("a package type from GS1's list, such as PX for a pallet", isPackageType);
export const mediaType = rule("a media type of 01–10 or 80–99", /^(?:0[1-9]|10|[89]\d)$/);
export const sex = rule("an ISO 5218 code: 0, 1, 2 or 9", /^[0129]$/);
export const winding = rule("a winding direction: 0, 1 or 9", /^[019]$/);
export const yesOrNo = rule("0 for no or 1 for yes", /^[01]$/);
export const latitude = rule("a latitude of at most 1800000000", (text) => text <= "1800000000");
export const longitude = rule("a longitude of at most 3600000000", (text) => text <= "3600000000");

export const zero = rule("a 0 first", /^0$/);
export const nonZero = rule("a size above 0", /[1-9]/);
export const noLeadingZero = rule("a number with no 0 in front", /^(?!0.)/);
export const notAllDigits = rule("a character that is no digit", /\D/);
export const minusSign = rule('a "-" or nothing after its six digits', /^-$/);
export const importerIndex = rule("a letter, a digit, - or _ as its importer index", /^[\w-]$/);
export const companyPrefix = rule("to start with the digits of a GS1 company prefix", /^\d\d/);
export const percentEncoded = rule('two hex digits after each "%"', /^(?:[^%]|%[0-9A-Fa-f]{2})*$/);

export const base64Padding = rule(
  'any "=" at its end, as padding',
  (text) => !text.includes("=") || (/^[^=]*==?$/.test(text) && text.length % 3 === 0),
);

export const pieceOfTotal = rule(
  "a piece's number and then the total, each from 01",
  (text) => text.slice(0, 2) !== "00" && text.slice(0, 2) <= text.slice(2),
);

export const placeInSequence = rule(
  "a place and a total, such as 1/2",
  (text) => /^[1-9]\/[1-9]$/.test(text) && text[0]! <= text[2]!,
);

export const iban = rule("an IBAN with the right check digits", (text) => {
  if (!/^[0-9A-Z]{5,}$/.test(text)) return false;
  const digits = (text.slice(4) + text.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return BigInt(digits) % 97n === 1n;
});

const SET_82 = `!"%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz`;
const SET_32 = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83];

export const checkPair: ContentRule = (text) => {
  const fromRight = [...text.slice(0, -2)].reverse();
  const sum = fromRight.reduce((total, character, at) => total + SET_82.indexOf(character) * PRIMES[at]!, 0) % 1021;
  const pair = SET_32[sum >> 5]! + SET_32[sum & 31]!;
  return text.endsWith(pair) ? undefined : `to end in the check characters ${pair}`;
};
