import { build, type BuildOptions, type Plugin } from "esbuild";
import { buildFonts } from "./fonts/build-fonts";
import { writeNotices } from "./notices";
import { copySerialBindings } from "./serial-bindings";

/** Libraries that are slow to load. Each is a bundle of its own, read only when a job needs it. */
const ON_DEMAND = ["bwip-js", "iconv-lite", "pdf-lib", "csv-parse/sync", "pngjs", "jpeg-js", "serialport"];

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

async function buildAll(): Promise<void> {
  const bundles = await Promise.all([
    build({
      ...forNode,
      entryPoints: {
        sbpl: "server/src/cli/main.ts",
        server: "server/src/lsp/main.ts",
        extension: "client/src/extension.ts",
        client: "client/src/main.ts",
      },
      external: ["vscode", "#fonts/*"],
      plugins: [onDemand],
      sourcemap: "linked",
    }),
    build({
      ...forNode,
      entryPoints: Object.fromEntries(ON_DEMAND.map((name) => [`vendor/${bundleName(name)}`, require.resolve(name)])),
    }),
    build({
      ...common,
      entryPoints: { "webview/preview": "webview/src/main.ts" },
      loader: { ".ttf": "file" },
      assetNames: "webview/[name]",
      target: "es2022",
    }),
  ]);
  await Promise.all([buildFonts("dist/fonts"), copySerialBindings("dist")]);
  writeNotices(
    "dist/THIRD-PARTY-NOTICES.txt",
    bundles.map(({ metafile }) => metafile!),
  );
}

buildAll().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
