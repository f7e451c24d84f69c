import type { Bytes } from "../bytes";
import { Cache } from "../cache";
import type { Model } from "../models/model";
import { findPlaceholders } from "../templates/placeholders";
import type { Reading } from "./command";
import { readCommand } from "./read-command";

export type Reader = (body: Bytes) => Reading;

/** A longer command seldom recurs. */
export const LONGEST_REMEMBERED = 256;
const REMEMBERED = { least: 250, most: 20_000, fileBytesEach: 8 };
const readingsByModel = new Cache<string, Cache<Bytes, Reading>>(4);

/**
 * Most commands recur, within a file and from one edit to the next, so each is read once. Every keystroke makes a new
 * one, so only a large file earns a large cache.
 */
export function readerFor(model: Model, placeholders: RegExp | undefined, fileLength: number): Reader {
  const readings = readingsByModel.obtain(`${model.id} ${placeholders?.source}`, () => new Cache(REMEMBERED.least));
  readings.makeRoomFor(Math.min(REMEMBERED.most, fileLength / REMEMBERED.fileBytesEach));
  const read: Reader = (body) => readCommand(body, model, placeholders && findPlaceholders(body, placeholders));
  return (body) => {
    if (body.length > LONGEST_REMEMBERED) return read(detached(body));
    const known = readings.get(body);
    if (known) return known;
    const own = detached(body);
    return readings.set(own, read(own));
  };
}

/** A slice keeps the whole of its file alive, and a reading may outlast many versions of it. */
function detached(bytes: Bytes): Bytes {
  return ` ${bytes}`.slice(1);
}
