import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Data goes one way, so each layer of src/ may import only the layers named here. */
const LAYERS = {
  input: [],
  system: ["input"],
  emulator: [],
  graphics: ["input", "system"],
  controllers: ["input"],
  modules: ["input", "controllers"],
  bus: ["input", "system"],
  display: ["input", "system", "graphics", "controllers", "modules", "bus", "emulator"],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const forbidden = [...Object.keys(LAYERS), "nodes"].filter(
    (name) => name !== layer && !allowed.includes(name),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)`,
      message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
    { regex: "^@?node-red", message: "Nothing under src/ knows Node-RED." },
  ];
  return { files: [`src/${layer}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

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
