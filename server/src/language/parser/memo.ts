import type { Reading } from "./command";

let count = 0;

/**
 * Something that is worked out once for equal commands. It lies on their reading and goes with it, where a WeakMap's
 * value would stay until a full collection.
 */
export class Memo<T> {
  private readonly index = count++;

  get({ memos }: Reading): T | undefined {
    return memos[this.index] as T | undefined;
  }

  set({ memos }: Reading, value: T): T {
    return (memos[this.index] = value);
  }
}
