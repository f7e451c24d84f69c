import type { Span } from "../base/span";
import type { KeptFile } from "../core/kept-file";
import { formatData, formatField, recallOverlay, storeOverlay } from "../language/commands/memory";
import type { MemoryUse } from "../language/grammar/parameters";
import { isUseOf, type Argument, type Command } from "../language/parser/command";
import type { PlacedPassage } from "../language/templates/placed-passage";
import { commandBefore, commandUnder } from "./cursor";

/** A command that stores or recalls something. Those with the same area and key mean the same thing. */
export interface MemoryLink extends MemoryUse {
  readonly command: Command;
  readonly passage: PlacedPassage;
  readonly key: string;
}

/** The source of the store that the recall at an offset gets: the last before it, or else every one after. */
export function findDefinition(file: KeptFile, offset: number): Span[] {
  const { own, alike } = linksAt(file, offset);
  const stores = alike.filter(({ action }) => action === "store");
  const inForce = alike.slice(0, alike.indexOf(own!) + 1).findLast(({ action }) => action === "store");
  return (inForce ? [inForce] : stores).map(sourceOf);
}

export function findReferences(file: KeptFile, offset: number, withStores: boolean): Span[] {
  const { alike } = linksAt(file, offset);
  return alike.filter(({ action }) => withStores || action === "recall").map(sourceOf);
}

export function memoryLinks({ all }: KeptFile): MemoryLink[] {
  const links: MemoryLink[] = [];
  let format = "";
  for (const passage of all)
    for (const command of passage.commands) {
      const { spec, reading } = command;
      const action = spec === storeOverlay || spec === formatField ? "store" : "recall";
      if (spec === storeOverlay || spec === recallOverlay)
        links.push({ command, passage, action, area: "overlay", key: "" });
      if (isUseOf(command, formatField, formatData)) {
        links.push({
          command,
          passage,
          action,
          area: `field of format ${format}`,
          key: String(command.values.field ?? 0),
        });
      }
      for (const argument of reading.args) {
        const use = "memory" in argument.parameter && argument.parameter.memory;
        if (!use) continue;
        links.push({ command, passage, ...use, key: keyOf(argument) });
        if (use.area === "format") format = keyOf(argument);
      }
    }
  return links;
}

function keyOf({ text, value, hasPlaceholder }: Argument): string {
  return hasPlaceholder || Number.isNaN(value) ? text : String(value);
}

function linksAt(file: KeptFile, offset: number): { own?: MemoryLink; alike: MemoryLink[] } {
  const command = (commandUnder(file.at(offset), offset) ?? commandBefore(file.before(offset), offset))?.command;
  const links = memoryLinks(file);
  const own = links.find((link) => link.command === command);
  return { own, alike: links.filter(({ area, key }) => area === own?.area && key === own.key) };
}

/** Without its counted data, which may run to many lines. */
function sourceOf({ command, passage: { wire } }: MemoryLink): Span {
  const data = command.reading.args.find(({ parameter }) => parameter.kind === "counted");
  return wire.map.toSource({ start: command.start, end: data ? command.start + data.start : command.end });
}
