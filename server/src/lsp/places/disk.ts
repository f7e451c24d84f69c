import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../../base/refusal";
import { replaceFile } from "../../disk/replace-file";
import { fileBehind, isUri, type Locate, type Place, type SizeCheck } from "./place";

export function pathOf(uri: string): string | undefined {
  const file = fileBehind(uri);
  return file.startsWith("file:") ? fileURLToPath(file) : undefined;
}

export const onDisk: Locate = (given) => {
  const path = isUri(given) ? pathOf(given) : resolve(given);
  return path === undefined ? undefined : new DiskPlace(path);
};

class DiskPlace implements Place {
  constructor(readonly name: string) {}

  beside(name: string): Place {
    return new DiskPlace(resolve(dirname(this.name), name));
  }

  wayTo(other: Place): string | undefined {
    return other instanceof DiskPlace ? relative(dirname(this.name), other.name).replaceAll(sep, "/") : undefined;
  }

  /** The path as written is judged first, since on Windows even looking at \\host\share signs in to that host. */
  isWithin(folder: Place): boolean {
    if (!(folder instanceof DiskPlace) || !isBelow(this.name, folder.name)) return false;
    try {
      return isBelow(realpathSync(this.name), realpathSync(folder.name));
    } catch {
      // A file that is not there will be said to be missing.
      return true;
    }
  }

  stamp(): string {
    try {
      const { mtimeMs, ctimeMs, size } = statSync(this.name);
      return `${this.name} ${mtimeMs} ${ctimeMs} ${size}`;
    } catch {
      return this.name;
    }
  }

  read(refuseSize: SizeCheck): Uint8Array {
    const file = statSync(this.name, { throwIfNoEntry: false });
    if (!file?.isFile()) throw new Refusal(`There is no file ${this.name}.`);
    refuseSize(file.size, `${this.name} is`);
    return readFileSync(this.name);
  }

  write(content: Uint8Array): void {
    replaceFile(this.name, content);
  }
}

function isBelow(inner: string, outer: string): boolean {
  const way = relative(outer, inner);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
