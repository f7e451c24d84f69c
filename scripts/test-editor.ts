// npm run test:editor -- [AREA…] [-t NAME] [--vsix PACKAGE]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { runInEditor } from "./editor/run-in-editor";

const { values, positionals } = parseArgs({
  options: { vsix: { type: "string" }, name: { type: "string", short: "t" } },
  allowPositionals: true,
});

void runInEditor({
  include: (positionals.length > 0 ? positionals : ["*"]).map((area) => `test/editor/${area}.test.ts`),
  testName: values.name,
  vsix: values.vsix && resolve(values.vsix),
});
