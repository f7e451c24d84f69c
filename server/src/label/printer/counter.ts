import type { Bytes } from "../../language/bytes";
import { counter as counterCommand } from "../../language/commands/position";
import { limitsOf } from "../../language/grammar/limits";
import { argumentOf, numberOf, textOf, type Command } from "../../language/parser/command";
import { on, type Handler } from "./printer";
import { pendingCounter } from "./modifiers";

export const counterHandlers: readonly Handler[] = [
  on(counterCommand, (command, printer) => {
    const base = argumentOf(command, "base");
    const isHex = base && limitsOf(counterCommand, base.parameter, printer.model).meanings[base.text] === "hexadecimal";
    printer.set(pendingCounter, {
      command,
      labelsForEachValue: Math.max(1, numberOf(command, "labels for each value")),
      advance: advancer(command, isHex ? 16 : 10),
    });
  }),
];

/** Other characters are passed over, and the digits wrap round without growing. */
export function advancer(command: Command, base: 10 | 16): (data: Bytes, steps: number) => Bytes {
  const step = numberOf(command, "step") * (textOf(command, "direction") === "-" ? -1 : 1);
  const [counting, fixed] = [numberOf(command, "counting digits", 8), numberOf(command, "fixed digits")];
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
