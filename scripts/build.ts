import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type BuildResult, type Plugin } from "esbuild";
import { LIBRARIES } from "../server/src/base/platform";
import { buildLibrary } from "./build-library";
import { buildWeb } from "./build-web";
import { buildFonts } from "./fonts/build-fonts";
import { copyGrammars } from "./grammars";
import { writeNotices } from "./notices";
import { copySerialBindings } from "./serial-bindings";

/** Libraries that are slow to load. Each is a bundle of its own, read only when a job needs it. */
const ON_DEMAND = [...LIBRARIES, "serialport", "tinyglobby", "@vscode/tree-sitter-wasm"];

const bundleName = (library: string): string => library.replace("/", "-");

const onDemand: Plugin = {
  name: "on-demand",
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^(${ON_DEMAND.join("|")})$`) }, ({ path }) => ({
      path: `./vendor/${bundleName(path)}.js`,
      external: true,
    }));
    // Commander loads child_process, and so the whole network stack, for a feature that we do not use.
    bundler.onResolve({ filter: /child_process$/ }, ({ importer }) =>
      importer.includes("commander") ? { path: "child_process", namespace: "unused" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
    // `sbpl lsp` starts the server's bundle, and the extension's small entry starts the client's.
    bundler.onResolve({ filter: /\/main$/ }, ({ kind, path }) =>
      kind === "dynamic-import"
        ? { path: path.includes("lsp") ? "./server.js" : "./client.js", external: true }
        : undefined,
    );
  },
};

const common: BuildOptions = { bundle: true, minify: true, metafile: true, outdir: "dist", logLevel: "warning" };
const forNode: BuildOptions = { ...common, platform: "node", target: "node20", supported: { "dynamic-import": false } };

/** esbuild leaves regular expressions as they are written, and one such character doubles the source in memory. */
function asAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

async function buildAll(): Promise<void> {
  const bundles: BuildResult[] = await Promise.all([
    build({
      ...forNode,
      entryPoints: {
        cli: "server/src/cli/main.ts",
        "drawing-thread": "server/src/cli/drawing/thread.ts",
        server: "server/src/lsp/main.ts",
        library: "server/src/library/node.ts",
        extension: "client/src/extension.ts",
        client: "client/src/main.ts",
      },
      external: ["vscode", "#fonts/*", "#grammars/*"],
      define: { BUNDLE_FOLDER: "__dirname" },
      plugins: [onDemand],
      sourcemap: "linked",
    }),
    build({
      ...forNode,
      // The parser of programs has a `require` of its own, which it makes by an `import()`.
      supported: { "dynamic-import": true },
      entryPoints: Object.fromEntries(ON_DEMAND.map((name) => [`vendor/${bundleName(name)}`, require.resolve(name)])),
    }),
    build({
      ...common,
      entryPoints: { "webview/preview": "webview/src/main.ts" },
      loader: { ".ttf": "file" },
      assetNames: "webview/[name]",
      target: "es2022",
    }),
    build({
      ...common,
      entryPoints: ["webview/src/browser/page.ts", "webview/src/browser/index.html"],
      outdir: "dist/page",
      loader: { ".ttf": "file", ".html": "copy" },
      assetNames: "[name]",
      target: "es2022",
    }),
    ...buildWeb(common),
  ]);
  await Promise.all([buildFonts("dist/fonts"), copyGrammars("dist/grammars"), copySerialBindings("dist")]);
  const cli = asAscii(readFileSync("dist/cli.js", "utf8"));
  writeFileSync("dist/cli.js", cli);
  const hash = createHash("sha256").update(cli).digest("hex").slice(0, 16);
  await build({ ...forNode, entryPoints: { sbpl: "server/src/cli/launch.ts" }, define: { BUNDLE_HASH: `"${hash}"` } });
  bundles.push(await buildLibrary(common));
  writeNotices(
    "dist/THIRD-PARTY-NOTICES.txt",
    bundles.map(({ metafile }) => metafile!),
  );
}

buildAll().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
