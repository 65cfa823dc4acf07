import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "pkg", "target", "test-results"]),
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["tests/**/*.ts"], extends: [typescript.configs.strict] },
  {
    files: ["**/*.ts", "**/*.tsx"],
    ignores: ["tests/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["www/**/*.tsx"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "JSXText[value=/[A-Za-z]{2}/], JSXAttribute[name.name=/label|title|placeholder|alt/]:not([name.name=/by$/]) > Literal[value=/[A-Za-z]{2}/]",
          message: "The page's text belongs in the catalogue, www/text/.",
        },
      ],
    },
  },
);
