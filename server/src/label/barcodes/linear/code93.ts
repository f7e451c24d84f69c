import type { Symbology } from "../field/symbology";
import { ASCII, isWrittenIn } from "../rules/barcode-character";
import { patternShape, type BarSize } from "./bars";

/** By value. The small letters stand for the four shifts, ($) (%) (/) and (+). */
const CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%abcd";
const PATTERNS = `
  131112 111213 111312 111411 121113 121212 121311 111114 131211 141111 211113 211212 211311 221112 221211 231111
  112113 112212 112311 122112 132111 111123 111222 111321 121122 131121 212112 212211 211122 211221 221121 222111
  112122 112221 122121 123111 121131 311112 311211 321111 112131 113121 211131 121221 312111 311121 122211`
  .trim()
  .split(/\s+/);
const START_STOP = "111141";
/** What A to W stand for after the (%) shift. */
const AFTER_PERCENT = "\x1b\x1c\x1d\x1e\x1f;<=>?[\\]^_{|}~\x7f\0@`";

export function code93(size: BarSize): Symbology {
  const name = "Code 93";
  return {
    name,
    example: "123456",
    compose(data, report) {
      if (!isWrittenIn(ASCII, name, data, report)) return undefined;
      const values = [...data.replace(/[^0-9A-Z\-. $/+%]/g, shifted)].map((each) => CHARACTERS.indexOf(each));
      for (const heaviest of [20, 15]) values.push(checkValueOf(values, heaviest));
      const pattern = `${START_STOP}${values.map((value) => PATTERNS[value]).join("")}${START_STOP}1`;
      const details = [["Check characters", `values ${values.slice(-2).join(" and ")}`]] as const;
      return patternShape(pattern, size, { text: data, details });
    },
  };
}

function shifted(character: string): string {
  const code = character.charCodeAt(0);
  const letter = (place: number): string => String.fromCharCode(0x41 + place);
  if (AFTER_PERCENT.includes(character)) return `b${letter(AFTER_PERCENT.indexOf(character))}`;
  if (code < 0x20) return `a${letter(code - 1)}`;
  return code < 0x61 ? `c${letter(code - 0x21)}` : `d${letter(code - 0x61)}`;
}

function checkValueOf(values: readonly number[], heaviest: number): number {
  return values.reduce((total, value, at) => total + value * (((values.length - 1 - at) % heaviest) + 1), 0) % 47;
}
