import { refusesSecondStore } from "../../language/models/behaviour";
import { isTemplate, type Command } from "../../language/parser/command";
import type { Field } from "../printer/field";
import type { Printer } from "../printer/printer";
import { notStored } from "../printer/rules/not-stored";
import { state, type State } from "../printer/state";
import type { Shape, Size } from "../shape";
import { numberInUse } from "./rules/already-stored";

/** Items of one kind in the printer's memory, by number. */
export interface Store<Item> {
  readonly name: string;
  /** The command that stores one. */
  readonly storedBy: string;
  /** The letter of `*` that clears them. */
  readonly clearedBy: string;
  readonly items: State<Map<number, Item>>;
}

function store<Item>(name: string, storedBy: string, clearedBy: string): Store<Item> {
  return { name, storedBy, clearedBy, items: state("printer", () => new Map()) };
}

export interface Overlay {
  readonly fields: readonly Field[];
  /** The part that was kept, if not all. */
  readonly window: Size | undefined;
  /** Where its fields are cut off, if they run past the longest overlay. */
  readonly cutAtDots: number | undefined;
  /** The work of drawing it, in fields. Overlays can hold overlays, so this can double with each job. */
  readonly weight: number;
}

/** A graphic at any expansion. */
export type Graphic = (across: number, down: number) => Shape;

export const storedGraphics = store<Graphic>("graphic", "GI", "G");
export const storedBmpFiles = store<Graphic>("BMP file", "GT", "M");
export const storedPcxFiles = store<Graphic>("PCX file", "PI", "P");
export const storedFormats = store<readonly Field[]>("format", "YS", "F");
export const numberedOverlays = store<Overlay>("overlay", "&S", "R");
/** The one overlay of `&`, under number 0. */
export const plainOverlay = store<Overlay>("overlay", "&", "&");
/** The characters that `T` stores, under keys of the text module's choosing. `*T` clears them. */
export const customCharacters = state("printer", () => new Map<string, Shape>());

/** A command that stores or recalls. Only those of the one overlay have no number. */
export type Numbered = Command<{ readonly number?: number }>;

/** The memory area that `CC` chose. It is 0 until the file chooses one, and may then be any. */
export const selectedArea = state("printer", () => 0);
/** Each area has numbers of its own. */
const KEYS_IN_AREA = 1_000_000;

/** What `*` has cleared in this job, on the models that keep it until the label has printed. */
const lingering = state("job", () => new Map<Store<unknown>, Map<number, unknown>>());

export function storeItem<Item>(printer: Printer, { items }: Store<Item>, { values }: Numbered, item: Item): void {
  printer.get(items).set(keysOf(printer, values.number)[0]!, item);
}

export function holdsItem(printer: Printer, { items }: Store<unknown>, { values }: Numbered): boolean {
  return printer.get(items).has(keysOf(printer, values.number)[0]!);
}

/** Reports a number that is in use, on the models that then keep the old item. */
export function mayStore(printer: Printer, into: Store<unknown>, command: Numbered): boolean {
  if (!refusesSecondStore(printer.model) || isTemplate(command) || !holdsItem(printer, into, command)) return true;
  printer.report(numberInUse(command, into, printer));
  return false;
}

/** Reports an item that this file has not stored. */
export function recallItem<Item>(printer: Printer, from: Store<Item>, command: Numbered): Item | undefined {
  const { number } = command.values;
  const [items, cleared] = [printer.get(from.items), printer.get(lingering).get(from)];
  const item = keysOf(printer, number)
    .map((key) => items.get(key) ?? (cleared?.get(key) as Item | undefined))
    .find((each) => each !== undefined);
  if (item === undefined && !isTemplate(command)) {
    const what = number === undefined ? `an ${from.name}` : `${from.name} ${number}`;
    const isElsewhere = [...items.keys()].some((key) => key % KEYS_IN_AREA === number);
    const where = isElsewhere ? ` in memory area ${printer.get(selectedArea)}, only in another` : "";
    const message = `This file has not stored ${what} with ${from.storedBy}${where}. It prints only if the printer already holds it, and the preview cannot show it.`;
    printer.report({ rule: notStored, at: command, message });
  }
  return item;
}

/** Clears one number of the selected area, or all of it. */
export function clearItems(printer: Printer, from: Store<unknown>, number?: number, lingers = false): void {
  const items = printer.get(from.items);
  const isHere = (key: number): boolean => keysOf(printer, key % KEYS_IN_AREA).includes(key);
  const cleared = printer.get(lingering).get(from) ?? new Map<number, unknown>();
  for (const key of number === undefined ? [...items.keys()].filter(isHere) : keysOf(printer, number)) {
    if (items.has(key)) cleared.set(key, items.get(key));
    items.delete(key);
  }
  if (lingers) printer.get(lingering).set(from, cleared);
}

/** Where an item is stored, and then where else it may be. The one overlay of `&` is in no area. */
function keysOf(printer: Printer, number: number | undefined): number[] {
  return number === undefined ? [0] : [printer.get(selectedArea) * KEYS_IN_AREA + number, number];
}
