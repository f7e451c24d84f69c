import { fstatSync, realpathSync, statSync } from "node:fs";
import { Refusal } from "../base/refusal";

/** The paths that a run reads. One that it must be free to replace is left out. */
export interface OwnFiles {
  readonly source?: string;
  readonly data?: string;
}

/** Refuses to write over what a run reads, under whatever name or link. */
export function refuseToOverwrite(target: string, { source, data }: OwnFiles): void {
  const identity = identityOf(target);
  if (identity === undefined) return;
  const own = identity === identityOf(data) ? "data file" : identity === identityOf(source) ? "source" : undefined;
  if (own) throw new Refusal(`${target} is the job's own ${own}, so it was not overwritten. Name another file.`);
}

/** Only a plain file has one, since a terminal may well be both read and written. */
function identityOf(path: string | undefined): string | undefined {
  if (path === undefined) return undefined;
  try {
    const file = path === "-" ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
    if (!file.isFile()) return undefined;
    // Some network drives number no files.
    return file.ino === 0n ? realpathSync.native(path) : `${file.dev} ${file.ino}`;
  } catch {
    return undefined;
  }
}
