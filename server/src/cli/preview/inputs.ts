import { closeSync, openSync, statSync } from "node:fs";
import { readInput } from "../files";

interface Input {
  readonly stamp: string;
  readonly content: Promise<Buffer>;
  /** It could not be opened, as when a spreadsheet has locked it. It keeps its stamp once it is free. */
  isShut?: boolean;
}

/**
 * The files that one reading of a job took. They are asked after by name and not watched, since a watch is lost when
 * an editor saves by renaming, and hears nothing from some network drives.
 */
export class Inputs {
  private readonly inputs = new Map<string, Input>();

  /** What is unchanged since an earlier reading is not read again. Standard input could not be. */
  constructor(private readonly earlier = new Map<string, Input>()) {}

  read(path: string, refuseSize?: Parameters<typeof readInput>[1]): Promise<Buffer> {
    const known = this.earlier.get(path);
    const input: Input =
      known && !isStale(path, known) ? known : { stamp: stampOf(path), content: readInput(path, refuseSize) };
    this.inputs.set(path, input);
    return input.content.catch((error: unknown) => {
      input.isShut = !canOpen(path);
      throw error;
    });
  }

  haveChanged(): boolean {
    return [...this.inputs].some(([path, input]) => isStale(path, input));
  }

  next(): Inputs {
    return new Inputs(this.inputs);
  }
}

function isStale(path: string, { stamp, isShut }: Input): boolean {
  return stampOf(path) !== stamp || (isShut === true && canOpen(path));
}

function stampOf(path: string): string {
  try {
    const file = statSync(path);
    return file.isFile() ? [file.ino, file.size, file.mtimeMs, file.ctimeMs].join() : "not a plain file";
  } catch {
    return "missing";
  }
}

function canOpen(path: string): boolean {
  try {
    if (statSync(path).isFile()) closeSync(openSync(path, "r"));
    return true;
  } catch {
    return false;
  }
}
