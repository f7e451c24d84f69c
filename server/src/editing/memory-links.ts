import { formatData, formatField, recallOverlay, storeOverlay } from "../language/commands/memory";
import type { SbplDocument } from "../language/document";
import type { MemoryUse } from "../language/grammar/parameters";
import { numberOf, type Argument, type Command } from "../language/parser/command";
import type { Span } from "../language/span";
import { commandBefore, commandUnder } from "./cursor";

/** A command that stores or recalls something. Those with the same area and key mean the same thing. */
export interface MemoryLink extends MemoryUse {
  readonly command: Command;
  readonly key: string;
}

/** The source of the store that the recall at an offset gets: the last before it, or else every one after. */
export function findDefinition(document: SbplDocument, offset: number): Span[] {
  const { own, alike } = linksAt(document, offset);
  const stores = alike.filter(({ action }) => action === "store");
  const inForce = stores.findLast(({ command }) => command.start <= own!.command.start);
  return (inForce ? [inForce] : stores).map((link) => sourceOf(link, document));
}

export function findReferences(document: SbplDocument, offset: number, withStores: boolean): Span[] {
  const { alike } = linksAt(document, offset);
  return alike.filter(({ action }) => withStores || action === "recall").map((link) => sourceOf(link, document));
}

export function memoryLinks({ commands }: SbplDocument): MemoryLink[] {
  const links: MemoryLink[] = [];
  let format = "";
  for (const command of commands) {
    const { spec, reading } = command;
    const action = spec === storeOverlay || spec === formatField ? "store" : "recall";
    if (spec === storeOverlay || spec === recallOverlay) links.push({ command, action, area: "overlay", key: "" });
    if (spec === formatField || spec === formatData) {
      links.push({ command, action, area: `field of format ${format}`, key: String(numberOf(command, "field")) });
    }
    for (const argument of reading.args) {
      const use = "memory" in argument.parameter && argument.parameter.memory;
      if (!use) continue;
      links.push({ command, ...use, key: keyOf(argument) });
      if (use.area === "format") format = keyOf(argument);
    }
  }
  return links;
}

function keyOf({ text, value, hasPlaceholder }: Argument): string {
  return hasPlaceholder || Number.isNaN(value) ? text : String(value);
}

function linksAt(document: SbplDocument, offset: number): { own?: MemoryLink; alike: MemoryLink[] } {
  const command = (commandUnder(document, offset) ?? commandBefore(document, offset))?.command;
  const links = memoryLinks(document);
  const own = links.find((link) => link.command === command);
  return { own, alike: links.filter(({ area, key }) => area === own?.area && key === own.key) };
}

/** Without its counted data, which may run to many lines. */
function sourceOf({ command }: MemoryLink, { wire }: SbplDocument): Span {
  const data = command.reading.args.find(({ parameter }) => parameter.kind === "counted");
  return wire.map.toSource({ start: command.start, end: data ? command.start + data.start : command.end });
}
