// The linter's rules for the page's script and for these tests. The paths are from the root of the project.

import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error" } },
  {
    // These files are joined into one script and share their names, which tsc checks.
    files: ["assets/export/script/*.js"],
    languageOptions: { sourceType: "script" },
    rules: { "no-undef": "off", "no-unused-vars": ["error", { vars: "local" }] },
  },
  {
    // Some functions of the tests run in the browser.
    files: ["tests/slides/browser/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
