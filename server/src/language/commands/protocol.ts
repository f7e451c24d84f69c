import { command } from "../grammar/command-spec";
import { pattern, type PatternParameter } from "../grammar/parameters";
import { allBut, bySeries, EARLY_CX, MB } from "../models/model";

const code = <Name extends string>(name: Name): [",", PatternParameter<Name>] => [
  ",",
  pattern(name, { pattern: /(?:[0-9A-Fa-f]{2}|[^,])?(?=,|$)/, expected: "one character or two hex digits" }),
];
const flag = <Name extends string>(name: Name): [",", PatternParameter<Name>] => [
  ",",
  pattern(name, { pattern: /[01]?(?=,|$)/, expected: "0 or 1" }),
];

const nine = [
  ...code("STX"),
  ...code("ETX"),
  ...code("ESC"),
  ...code("ENQ"),
  ...code("CAN"),
  ...code("NUL"),
  ...code("offline"),
  ...flag("auto online"),
  ...flag("slashed zero"),
] as const;

export const downloadControlCodes = command({
  code: "LD",
  title: "Change the control codes",
  help: "Replaces STX, ETX, ESC and the other control codes from the next job on. One that is left out takes its non-standard value. The printer prints a label that lists them.",
  keywords: ["protocol", "non-standard"],
  role: "setting",
  on: allBut(...MB),
  placement: "strictly alone",
  hazard: "changes network, serial or protocol settings",
  printsOwnLabel: true,
  forms: [
    { parts: [...nine, ...code("euro")], on: allBut(...EARLY_CX) },
    { parts: nine, on: EARLY_CX },
  ],
  example: bySeries("<ESC>A<ESC>LD,{,},^,@,!,~,],0,0,D5<ESC>Z", [EARLY_CX, "<ESC>A<ESC>LD,{,},^,@,!,~,],0,0<ESC>Z"]),
});
