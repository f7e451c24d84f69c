import { build, type BuildOptions, type BuildResult } from "esbuild";

/** The web extension. Where a module has a twin that ends in .web.ts, that is taken instead. */
export function buildWeb(common: BuildOptions): Promise<BuildResult>[] {
  const forWeb: BuildOptions = {
    ...common,
    outdir: "dist/web",
    target: "es2022",
    resolveExtensions: [".web.ts", ".ts", ".js", ".json"],
  };
  return [
    build({
      ...forWeb,
      entryPoints: { extension: "client/src/extension.ts", client: "client/src/main.ts" },
      format: "cjs",
      external: ["vscode"],
    }),
    build({
      ...forWeb,
      entryPoints: { server: "server/src/lsp/worker.ts" },
      // The parser of programs names these, for Node alone. It also wants a page, to find files that we hand it instead.
      external: ["fs", "fs/promises", "module", "path", "url"],
      banner: { js: "var document = { currentScript: null };" },
    }),
  ];
}
