import { cp } from "node:fs/promises";
import { dirname, join } from "node:path";

/** The serialport bundle in `folder`/vendor looks for its binaries in the folder above it. */
export async function copySerialBindings(folder: string): Promise<void> {
  const bindings = join(dirname(require.resolve("@serialport/bindings-cpp")), "..");
  await cp(join(bindings, "prebuilds"), join(folder, "prebuilds"), {
    recursive: true,
    filter: (path) => !/android-\w+$/.test(path),
  });
}
