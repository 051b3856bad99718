const { transformSync } = require("@babel/core");
const { execute } = require("../../../test/support/compile");

/** Runs code that has no pipes left, after the presets that its conformance tags call for. */
function runPlain(code, { filename = "case.js", ts, jsx, decorators } = {}) {
  const plain = transformSync(code, {
    filename,
    configFile: false,
    babelrc: false,
    plugins: decorators ? [["@babel/plugin-proposal-decorators", { version: "2023-11" }]] : [],
    presets: [
      jsx && ["@babel/preset-react", { runtime: "classic", pragma: "h" }],
      ts && "@babel/preset-typescript",
    ].filter(Boolean),
  });
  return execute(plain.code);
}

module.exports = { runPlain };
