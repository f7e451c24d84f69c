import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mb, ms, type Row } from "./figures";
import { shippingLabel, shippingLabels } from "./labels";
import { installedPeer, PEER_PROGRAM } from "./peer";
import { cost, medianTimes, onCores, sbpl, type Command } from "./processes";

const beside = (own: number, other: number): string =>
  `**${(other / own).toFixed(1)} times**: ${ms(own)} against ${ms(other)}`;

export function* measureCommandLine(folder: string): Iterable<Row> {
  const saved = (name: string, content: string): string => (
    writeFileSync(join(folder, name), content),
    join(folder, name)
  );
  const jobs = (count: number): string => saved(`${count}.sbpl`, shippingLabels(count));
  const output = (name: string): string => join(folder, "out", name);
  const emptyOutput = (): void => {
    rmSync(output(""), { recursive: true, force: true });
    for (const name of ["1", "2"]) mkdirSync(output(name), { recursive: true });
  };
  const peer = installedPeer();
  const ours = (count: number, into = "1"): Command =>
    sbpl("render", jobs(count), "--all", "-o", output(join(into, `${count}.png`)));
  const theirs = (count: number): Command => {
    const labels = Array.from({ length: count }, (_, number) => shippingLabel("zpl", number));
    return [
      process.execPath,
      "-e",
      PEER_PROGRAM,
      peer,
      saved(`${count}.json`, JSON.stringify(labels)),
      output(`peer${count}-`),
    ];
  };

  // The difference between a short and a long run leaves out starting and warming up.
  const checks = [1_000, 10_000].map((count) => sbpl("check", jobs(count)));
  const times = medianTimes(
    [ours(1000), ours(5000), theirs(5), theirs(45), ...checks].map((each) => onCores(1, each)),
    5,
    emptyOutput,
  );
  const each = (index: number, count: number): number => (times[index + 1]! - times[index]!) / count;
  const [ourLabel, theirLabel, ourCheck] = [each(0, 4000), each(2, 40), each(4, 9000)];
  yield ["source to PNG, a label, warm, on one thread", "100 times the peer", beside(ourLabel, theirLabel)];

  const [onOne, onTwo] = medianTimes([onCores(1, ours(2000)), onCores(2, ours(2000, "2"))], 5, emptyOutput);
  const differs = (name: string): boolean =>
    !readFileSync(output(`1/${name}`)).equals(readFileSync(output(`2/${name}`)));
  if (readdirSync(output("1")).some(differs)) throw new Error("Two threads wrote other files than one.");
  yield [
    "`render --all` of 2,000 labels on two cores, against one",
    "1.6 times, with the same files",
    beside(onTwo!, onOne!),
  ];

  const [ourFirst, theirFirst] = medianTimes([ours(1), theirs(1)], 15, emptyOutput);
  yield ["one label from a new process", "5 times the peer", beside(ourFirst!, theirFirst!)];
  yield ["`sbpl check`, a job, against the peer's time for a label", "800 times", beside(ourCheck, theirLabel)];
  yield ["peak memory of `sbpl check` on 10,000 jobs", "200 MB", `**${mb(cost(checks[1]!).memory)}**`];
}
