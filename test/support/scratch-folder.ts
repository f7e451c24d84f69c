import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a run of the tests a temporary folder of its own, and removes it afterwards. */
export default function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "sbpl-tests-"));
  process.env.SBPL_TEST_FOLDER = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
