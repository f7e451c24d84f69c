import { ETX, STX, type Bytes } from "../../base/bytes";
import { counted } from "../../messages/wording";
import { ACK, NAK } from "../connections/replies";
import { countedFrame, EOT } from "../queries/frames";
import { dc2StatusAnswer, describeCondition } from "./answers";
import type { Emulator } from "./emulator";
import { EMULATOR_LIMITS } from "./limits";
import { FIRMWARE } from "./soh-answers";

/** What the virtual printer sends back, and what its log says of that. */
export interface Answer {
  readonly reply?: Bytes;
  readonly words: string;
}

const REFUSED_WHILE_PRINTING = ["PK", "DD", "DE", "DG"];
const NOTHING = `${STX}0${ETX}`;

/** Answers the DC2 commands. What they store can be read back, and has no effect on a label. */
export class Dc2Answers {
  /** By their kind and name, such as "SB,0,LOGO" for a file and "CA,LABELV" for a setting. */
  private readonly files = new Map<Bytes, Bytes>();
  private readonly settings = new Map<Bytes, Bytes>();

  constructor(private readonly emulator: Emulator) {}

  answer(name: Bytes, argument: Bytes): Answer {
    const { emulator } = this;
    const { model, setUp } = emulator;
    const condition = emulator.condition();
    if (condition.isBusy && REFUSED_WHILE_PRINTING.includes(name))
      return { reply: NAK, words: "refused while printing" };
    const answered = (content: Bytes): Answer => ({ reply: countedFrame(content), words: "answered" });
    switch (name) {
      case "PG":
        return { reply: dc2StatusAnswer(condition), words: describeCondition(condition) };
      case "PH":
        return { reply: ACK, words: `cancelled ${counted(emulator.cancel(), "job")}` };
      case "PC":
        return answered(linesOf({ MODEL: model.id, VERSION: FIRMWARE, DOTCOUNT: setUp.fedDots }));
      case "PN":
        return answered(`${model.dpi},${String(setUp.pitchOf(setUp.size)).padStart(6, "0")}`);
      case "PD":
        return answered("IM:0.0/SL0.0,GAP:0.0/SL0.0");
      case "PK":
        return { ...answered("0,N\r\n"), words: "no tag was written, since it has no RFID" };
      case "PJ":
        return { reply: NAK, words: "refused, since it has no RFID" };
      case "PB":
        return answered(this.readSettings(argument.replace(EOT, "")));
      case "PA":
        return this.writeSettings(argument);
      case "DB":
        this.remove(this.settings, `${argument},`);
        return { reply: ACK, words: "forgot what PA had set" };
      case "DE":
      case "DF":
      case "DG":
      case "DH":
        return this.useFiles(name, argument);
      case "PI":
      case "DC":
      case "DD":
        return { words: "taken, with no effect" };
      default:
        return { words: "no answer to an unknown name" };
    }
  }

  private readSettings(argument: Bytes): Bytes {
    const [group, name] = argument === "" ? ["CA"] : argument.split(",");
    const { inchesPerSecond, darkness, size } = this.emulator.setUp;
    const own =
      group === "CA" ? { SPEED: inchesPerSecond, DARKNESS: darkness, LENGTH: size.height, WIDTH: size.width } : {};
    const all = Object.entries({ ...own, ...Object.fromEntries(under(this.settings, `${group},`)) });
    const lines = linesOf(Object.fromEntries(all.filter(([each]) => name === undefined || each === name)));
    return `${group},${lines.length},${lines}`;
  }

  private writeSettings(argument: Bytes): Answer {
    const [, group, lines = ""] = /^\d+,(\w\w),\d+,([^]*)/.exec(argument) ?? [];
    const pairs = [...lines.matchAll(/^([^:\r\n]{1,64}):(.{0,256})/gm)];
    if (!group || this.settings.size + pairs.length > EMULATOR_LIMITS.storedItems)
      return { reply: NAK, words: "refused" };
    for (const [, name, value] of pairs) this.settings.set(`${group},${name}`, value!);
    return { reply: ACK, words: `kept ${counted(pairs.length, "setting")}, with no effect on labels` };
  }

  private useFiles(command: "DE" | "DF" | "DG" | "DH", argument: Bytes): Answer {
    const { files } = this;
    const [kind, rest] = [`${argument.slice(0, 4)},`, argument.slice(5)];
    const found = (content: Bytes | undefined): Answer => ({
      reply: content ? countedFrame(content) : NOTHING,
      words: "answered",
    });
    if (command === "DF")
      return found(
        under(files, kind)
          .map(([name]) => name)
          .join(),
      );
    if (command === "DG") return found(files.get(kind + rest.replace(/^\d+,/, "")));
    if (command === "DH") {
      if (rest === "1") this.remove(files, kind);
      else files.delete(kind + rest.replace(/^0,\d+,/, ""));
      return { reply: ACK, words: "deleted" };
    }
    const [head, name] = /^([^,]+),\d+,/.exec(rest) ?? [];
    if (files.has(kind + name)) return { reply: "1", words: "refused, since the name is taken" };
    const bytes = [...files.values()].reduce((sum, { length }) => sum + length, rest.length);
    if (!head || files.size >= EMULATOR_LIMITS.storedItems || bytes > EMULATOR_LIMITS.storedBytes)
      return { reply: NAK, words: "refused" };
    files.set(kind + name, rest.slice(head.length));
    return { reply: ACK, words: "kept the file, with no effect on labels" };
  }

  private remove(items: Map<Bytes, Bytes>, prefix: Bytes): void {
    for (const [name] of under(items, prefix)) items.delete(prefix + name);
  }
}

function under(items: ReadonlyMap<Bytes, Bytes>, prefix: Bytes): [Bytes, Bytes][] {
  return [...items].filter(([key]) => key.startsWith(prefix)).map(([key, value]) => [key.slice(prefix.length), value]);
}

function linesOf(values: Readonly<Record<string, string | number | undefined>>): Bytes {
  return Object.entries(values)
    .map(([name, value]) => `${name}:${value}\r\n`)
    .join("");
}
