import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

export default tseslint.config(
  { ignores: ["dist", ".cache", "docs/lib", "docs/.observablehq", "**/*.generated.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: ["error", "smart"] },
  },
  {
    files: ["{src,docs,scripts}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    // The solvers run in pages and workers too, so they stay clear of Node and of the layers above them.
    files: ["src/{numerics,model,spectral,stability,finite-volume,engine,solver-interface,simulation,planets,tanks}/**/*.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*", "**/runs/*", "**/cli/*", "**/site/*"] }],
      "no-restricted-globals": ["error", "window", "document", "process"],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
);
