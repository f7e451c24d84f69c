// The import rules of docs/architecture.md.
const CORE = ["base", "language", "label", "checks", "core", "editing"];
const folders = (names) => `^server/src/(${names.join("|")})/`;
const forbid = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    forbid("no-circles", {}, { circular: true }),
    { ...forbid("no-circles-between-folders", {}, { circular: true }), scope: "folder" },
    ...CORE.map((layer, index) =>
      forbid(
        `${layer}-imports-only-upward`,
        { path: folders([layer]) },
        { path: "^(server|client|webview)/", pathNot: folders([...CORE.slice(0, index + 1), "messages"]) },
      ),
    ),
    forbid("core-does-no-io", { path: folders(CORE) }, { dependencyTypes: ["core"] }),
    forbid(
      "hosts-use-the-front-door",
      { path: "^server/", pathNot: folders(CORE) },
      { path: "^server/src/(label/(handlers|run)|language/parser/parse\\.ts|checks/findings|core/(flow|reuse))" },
    ),
    forbid("core-opens-no-port", { path: folders(CORE) }, { path: "serialport" }),
    forbid("transport-knows-no-front-end", { path: folders(["transport"]) }, { path: folders(["lsp", "cli"]) }),
    forbid("only-lsp-knows-the-protocol", { path: "^server/", pathNot: folders(["lsp"]) }, { path: "vscode-language" }),
    forbid("only-the-client-knows-vscode", { pathNot: "^client/" }, { path: "^vscode$|@types/vscode/" }),
    forbid("messages-stand-alone", { path: folders(["messages"]) }, { pathNot: folders(["messages"]) }),
    forbid(
      "front-ends-share-only-messages",
      { path: "^(client|webview)/" },
      { path: "^server/", pathNot: folders(["messages"]) },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules|^dist/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["node", "require", "import", "default"] },
  },
};
