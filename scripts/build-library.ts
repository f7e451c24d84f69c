import { copyFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type BuildResult, type Plugin } from "esbuild";

/** The user's bundler follows these imports, so a page fetches only the glyphs that its labels have. */
const fontPages: Plugin = {
  name: "font-pages",
  setup(bundler) {
    bundler.onResolve({ filter: /^#font-pages$/ }, () => ({ path: "index", namespace: "font-pages" }));
    bundler.onResolve({ filter: /\.json$/, namespace: "font-pages" }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /./, namespace: "font-pages" }, () => {
      const files = readdirSync("dist/fonts").filter((file) => file.endsWith(".json"));
      const entries = files.map((file) => `"${file.slice(0, -".json".length)}": () => import("../fonts/${file}")`);
      return { contents: `export default {${entries.join(",")}};` };
    });
  },
};

/** The library's entries beside dist/library.js: its types, its ES module, and its build for browsers. It needs the fonts. */
export function buildLibrary(common: BuildOptions): Promise<BuildResult> {
  for (const ending of ["ts", "mts"]) copyFileSync("server/src/library/sbpl.d.ts", `dist/library.d.${ending}`);
  writeFileSync(
    "dist/library.mjs",
    'import library from "./library.js";\nexport const { open, send, status, models } = library;\n',
  );
  rmSync("dist/browser", { recursive: true, force: true });
  return build({
    ...common,
    entryPoints: { library: "server/src/library/browser.ts" },
    outdir: "dist/browser",
    outExtension: { ".js": ".mjs" },
    format: "esm",
    splitting: true,
    target: "es2022",
    plugins: [fontPages],
  });
}
