import type { Bytes } from "../../base/bytes";
import { counter as counterCommand } from "../../language/commands/position";
import { limitsOf } from "../../language/grammar/limits";
import { argumentOf, type Command } from "../../language/parser/command";
import { pendingCounter } from "./modifiers";
import { on, type Handler } from "./printer";

export const counterHandlers: readonly Handler[] = [
  on(counterCommand, (command, printer) => {
    const base = argumentOf(command, "base");
    const isHex = base && limitsOf(counterCommand, base.parameter, printer.model).meanings[base.text] === "hexadecimal";
    printer.set(pendingCounter, {
      command,
      labelsForEachValue: Math.max(1, command.values["labels for each value"]),
      advance: advancer(command, isHex ? 16 : 10),
    });
  }),
];

interface Counting {
  readonly direction: string;
  readonly step: number;
  readonly "counting digits"?: number;
  readonly "fixed digits"?: number;
}

/** Other characters are passed over, and the digits wrap round without growing. */
export function advancer({ values }: Command<Counting>, base: 10 | 16): (data: Bytes, steps: number) => Bytes {
  const step = values.step * (values.direction === "-" ? -1 : 1);
  const [counting, fixed] = [values["counting digits"] ?? 8, values["fixed digits"] ?? 0];
  const isDigit = base === 16 ? /[0-9A-F]/ : /[0-9]/;
  return (data, steps) => {
    const characters = [...data];
    let carry = step * steps;
    for (let at = data.length - 1 - fixed, left = counting; at >= 0 && left > 0 && carry !== 0; at--) {
      if (!isDigit.test(data[at]!)) continue;
      const sum = parseInt(data[at]!, base) + carry;
      carry = Math.floor(sum / base);
      characters[at] = (sum - carry * base).toString(base).toUpperCase();
      left--;
    }
    return characters.join("");
  };
}
