import { isTemplate, numberOf, type Command } from "../../language/parser/command";
import type { Field } from "../printer/field";
import type { Printer } from "../printer/printer";
import { state, type State } from "../printer/state";
import type { Shape, Size } from "../shape";

/** Items of one kind in the printer's memory, by number. */
export interface Store<Item> {
  readonly name: string;
  /** The command that stores one. */
  readonly storedBy: string;
  readonly items: State<Map<number, Item>>;
}

export function store<Item>(name: string, storedBy: string): Store<Item> {
  return { name, storedBy, items: state("printer", () => new Map()) };
}

export interface Overlay {
  readonly fields: readonly Field[];
  /** The part that was kept, if not all. */
  readonly window: Size | undefined;
  /** The work of drawing it, in fields. Overlays can hold overlays, so this can double with each job. */
  readonly weight: number;
}

/** A graphic at any expansion. */
export type Graphic = (across: number, down: number) => Shape;

export const storedGraphics = store<Graphic>("graphic", "GI");
export const storedBmpFiles = store<Graphic>("BMP file", "GT");
export const storedPcxFiles = store<Graphic>("PCX file", "PI");
export const storedFormats = store<readonly Field[]>("format", "YS");
export const numberedOverlays = store<Overlay>("overlay", "&S");
/** The one overlay of `&`, under number 0. */
export const plainOverlay = store<Overlay>("overlay", "&");
/** The characters that `T` stores, under keys of the text module's choosing. `*T` clears them. */
export const customCharacters = state("printer", () => new Map<string, Shape>());

export function storeItem<Item>(printer: Printer, { items }: Store<Item>, command: Command, item: Item): void {
  printer.get(items).set(numberOf(command, "number"), item);
}

/** Reports an item that this file has not stored. */
export function recallItem<Item>(printer: Printer, from: Store<Item>, command: Command): Item | undefined {
  const number = numberOf(command, "number", -1);
  const item = printer.get(from.items).get(Math.max(number, 0));
  if (item === undefined && !isTemplate(command)) {
    const what = number < 0 ? `an ${from.name}` : `${from.name} ${number}`;
    const message = `This file has not stored ${what} with ${from.storedBy}. It prints only if the printer already holds it, and the preview cannot show it.`;
    printer.report({ code: "not-stored", at: command, message });
  }
  return item;
}
