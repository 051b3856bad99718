const pipes = require("@pipe-adverbs/eslint-plugin");
const { Linter } = require("eslint");
const { validCases } = require("../../../test/support/conformance");

/** The quick tests lint JavaScript. as-typescript.matrix.test.js runs the same ones on TypeScript. */
const FILENAME = expect.getState().testPath.includes("as-typescript") ? "case.ts" : "case.js";

const lint = (source, configs, filename = FILENAME) =>
  new Linter().verify(source, [configs, pipes.configs.recommended].flat(), filename);

/** Each report as its rule and the text that it points at, which must be on one line. */
function reports(source, configs, filename) {
  const lines = source.split(/\r?\n/);
  return lint(source, configs, filename).map(({ ruleId, message, line, column, endColumn }) =>
    ruleId
      ? `${ruleId}: ${lines[line - 1].slice(column - 1, endColumn - 1)}`
      : `${line}:${column} ${message}`,
  );
}

const turnOn = (...names) => ({ rules: Object.fromEntries(names.map((name) => [name, "error"])) });

const applyFix = (source, { range, text }) => source.slice(0, range[0]) + text + source.slice(range[1]);

const fixed = (source, configs, filename = FILENAME) =>
  new Linter().verifyAndFix(source, [configs, pipes.configs.recommended].flat(), filename).output;

/** Every valid conformance case, as JavaScript where it can be, and as TypeScript. */
const conformanceFiles = validCases.flatMap((file) =>
  file.ts ? [file] : [file, { ...file, filename: file.filename.replace(".js", ".ts") }],
);

module.exports = { FILENAME, applyFix, conformanceFiles, fixed, lint, reports, turnOn };
