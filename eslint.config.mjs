import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Data goes one way, so each layer of src/ may import only the layers named here. */
const LAYERS = {
  input: [],
  system: ["input"],
  emulator: [],
  bus: ["input", "system"],
  keys: ["input", "system", "bus"],
  controllers: ["input"],
  modules: ["input", "controllers"],
  graphics: ["input", "system"],
  screen: ["input", "system", "graphics"],
  driver: ["input", "system", "graphics", "controllers", "modules", "bus", "emulator"],
  display: ["input", "system", "graphics", "controllers", "modules", "bus", "driver"],
  "node-red": ["input", "system", "graphics", "screen", "display", "bus", "keys"],
  editor: ["input", "graphics", "screen", "display", "modules", "node-red"],
};

function importRule(layer, allowed, files = `src/${layer}/**/*.ts`) {
  const forbidden = [...Object.keys(LAYERS), "nodes"].filter(
    (name) => name !== layer && !allowed.includes(name),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
    ...(["node-red", "editor"].includes(layer)
      ? []
      : [{ regex: "^@?node-red", message: "Only nodes/, src/node-red/ and src/editor/ know Node-RED." }]),
  ];
  return { files: [files], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

const layerRules = [
  ...Object.entries(LAYERS).map(([layer, allowed]) => importRule(layer, allowed)),
  // The two entry points gather the nodes.
  ...["node-red", "editor"].map((layer) =>
    importRule(layer, [...LAYERS[layer], "nodes"], `src/${layer}/main.ts`),
  ),
];

export default defineConfig(
  { ignores: ["build", "dist"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  { files: ["test/**/*.js"], languageOptions: { globals: globals.mocha } },
  {
    files: ["test/editor/**/*.js", "scripts/screenshot.mjs"],
    languageOptions: { globals: { ...globals.browser, RED: "readonly", $: "readonly" } },
  },
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: ["tsconfig.json", "tsconfig.editor.json"] } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  layerRules,
);
