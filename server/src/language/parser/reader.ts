import type { Bytes } from "../../base/bytes";
import { Cache } from "../../base/cache";
import type { Model } from "../models/model";
import type { Reading } from "./command";
import { findPlaceholders } from "./placeholders";
import { readCommand } from "./read-command";

export type Reader = (body: Bytes) => Reading;

/** A longer command seldom recurs. */
const LONGEST_REMEMBERED = 256;
const REMEMBERED = 500;
const readingsByModel = new Cache<string, Cache<Bytes, Reading>>(4);

/** Most commands recur, within a file and from one edit to the next. A larger cache costs more to collect than it saves. */
export function readerFor(model: Model, placeholders: RegExp | undefined): Reader {
  const readings = readingsByModel.obtain(`${model.id} ${placeholders?.source}`, () => new Cache(REMEMBERED));
  const read: Reader = (body) => readCommand(body, model, placeholders && findPlaceholders(body, placeholders));
  return (body) => {
    if (body.length > LONGEST_REMEMBERED) return read(detached(body));
    const known = readings.get(body);
    if (known) return known;
    const own = detached(body);
    return hasBeenMet(body) ? readings.set(own, read(own)) : read(own);
  };
}

/** Hashes of the latest commands. One that is met only once, such as a serial number, is not worth remembering. */
const met = new Int32Array(4096);

/** A wrong answer costs only time. */
function hasBeenMet(body: Bytes): boolean {
  let hash = 1;
  for (let at = 0; at < body.length; at++) hash = Math.imul(hash ^ body.charCodeAt(at), 0x01000193);
  const slot = (hash ^ (hash >>> 16)) & (met.length - 1);
  const wasMet = met[slot] === hash;
  met[slot] = hash;
  return wasMet;
}

/** A slice keeps the whole of its file alive, and a reading may outlast many versions of it. */
export function detached(bytes: Bytes): Bytes {
  return ` ${bytes}`.slice(1);
}
