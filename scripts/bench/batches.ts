import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { mb, type Row } from "./figures";
import { cost, sbpl } from "./processes";

const TEMPLATE = `<ESC>A<ESC>A1V0400H0800
<ESC>H0040<ESC>V0040<ESC>L0202<ESC>XM{name}
<ESC>H0040<ESC>V0120<ESC>L0101<ESC>XMLot {lot}
<ESC>H0040<ESC>V0200<ESC>BG03100>H{code}
<ESC>Q1<ESC>Z
`;

export function* measureBatches(folder: string): Iterable<Row> {
  const [template, data] = [join(folder, "batch.sbpl"), join(folder, "batch.csv")];
  writeFileSync(template, TEMPLATE);
  const [few, many] = [100_000, 1_000_000].map((count) => {
    const records = Array.from({ length: count }, (_, number) => `Part ${number},L${number % 997},P${number}\n`);
    writeFileSync(data, `name,lot,code\n${records.join("")}`);
    return cost(sbpl("send", template, "--data", data, "--to", pathToFileURL(join(folder, `${count}.prn`)).href));
  });
  const times = (of: "time" | "memory"): string => `**${(many![of] / few![of]).toFixed(1)} times** the ${of}`;
  yield [
    "a template with a million records, checked and sent, against 100,000",
    "memory within 1.5 times; time within 12",
    `${times("memory")} (${mb(many!.memory)}), ${times("time")} (${Math.round(many!.time / 1000)} s)`,
  ];
}
