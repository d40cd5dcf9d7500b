"use strict";
const js = require("@eslint/js");
const globals = require("globals");

module.exports = [
  js.configs.recommended,
  {
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: { eqeqeq: "error", "prefer-const": "error", "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
  { files: ["tests/web/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
];
