import { number, type NumberParameter } from "../../grammar/parameters";

export function waitTime(name: string): NumberParameter {
  return number(name, { digits: [1, 6], range: [0, 999999], unit: "steps of 5 ms" });
}
