import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

export default ts.config(
  { ignores: ["dist", ".vscode-test"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: "error",
      // SBPL is made of control characters.
      "no-control-regex": "off",
      // It is slow to load, and may lack a binary; scripts/build.ts bundles it apart.
      "@typescript-eslint/no-require-imports": ["error", { allow: ["^serialport$"] }],
    },
  },
  {
    files: ["{client,server,webview}/src/**/*.ts", "scripts/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
