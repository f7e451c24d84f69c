import { quotedValue, type Value } from "./formats/types";

/** Excel's errors, in the languages where they differ, and LibreOffice's. */
const ERROR = /^(?:#(?:N\/[ADB]|NV|[\p{Lu}¡¿/0]{3,12}[!?])|Err:\d{3})$/u;
const EXPONENT = /^-?\d(?:[.,]\d+)?E\+(\d{2,3})$/i;

/** Excel turns to an exponent at 12 digits. */
const LEAST_EXPONENT_THAT_LOSES = 11;
const DIGITS_KEPT = 15;

/** What a spreadsheet seems to have done to a value, as a sentence. A format writes an exponent out in full. */
export function damageIn({ text, stored }: Value, isFormatted: boolean): string | undefined {
  const exponent = EXPONENT.exec(text)?.[1];
  if (exponent && (!isFormatted || (!stored && Number(exponent) >= LEAST_EXPONENT_THAT_LOSES))) {
    return `${quotedValue(text)} is how a spreadsheet shortens a long number. Make the column text, and enter it again.`;
  }
  if (ERROR.test(text)) return `${quotedValue(text)} is a spreadsheet's error, and not a value.`;
  if (/^#{5,}$/.test(text))
    return `${quotedValue(text)} is how a spreadsheet shows a value that does not fit its cell.`;
  if (text.includes("\ufffd")) return `${quotedValue(text)} has lost a character to a wrong encoding.`;
  if (stored && stored.length > DIGITS_KEPT && /^\d{15}0+$/.test(stored)) {
    return `${quotedValue(text)} is stored as a number, of which Excel keeps ${DIGITS_KEPT} digits. Make the column text, and enter it again.`;
  }
  return undefined;
}
