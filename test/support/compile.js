// Compiles source with the transform, and runs the result in this process.
const assert = require("node:assert/strict");
const { stripVTControlCharacters } = require("node:util");
const babel = require("@babel/core");

const AsyncFunction = (0, eval)("(async () => {}).constructor");

const ES5 = ["@babel/preset-env", { modules: false, targets: "ie 11" }];

/** What every snippet may use, as in the conformance cases. */
const GLOBALS = {
  assert,
  require,
  later: (value) => new Promise((resolve) => setTimeout(resolve, 1, value)),
  opaque: (value) => value,
  async collect(iterable) {
    const values = [];
    for await (const value of iterable) values.push(value);
    return values;
  },
};

function transform(source, config) {
  return babel.transformSync(source, { filename: "case.js", configFile: false, babelrc: false, ...config })
    .code;
}

/** `options` go to the plugin. `ts`, `jsx`, `decorators` and `es5` switch on presets. The rest is Babel's. */
function compile(source, { options = {}, ts, jsx, decorators, es5, plugins = [], ...config } = {}) {
  return transform(source, {
    filename: `case.${ts ? "ts" : "js"}${jsx ? "x" : ""}`,
    plugins: [
      ["@pipe-adverbs/transform", options],
      ...(decorators ? [["@babel/plugin-proposal-decorators", { version: "2023-11" }]] : []),
      ...plugins,
    ],
    presets: [
      es5 && ES5,
      jsx && ["@babel/preset-react", { runtime: "classic", pragma: "h" }],
      ts && "@babel/preset-typescript",
    ].filter(Boolean),
    ...config,
  });
}

/** The message, without colours, of the error that compiling throws. */
function compileError(source, config) {
  try {
    compile(source, config);
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error("The source compiled.");
}

/** Runs compiled code as the body of an async function, which stands in for a module's top level. */
function execute(code, { globals, sourceType } = {}) {
  const body = code
    .replace(/\bimport ?\* ?as (\w+) from ?(".*?");/g, "const $1 = require($2);")
    .replace(/\bimport\s*(\{[^}]*\})\s*from\s*(".*?");/g, (_, names, from) => {
      return `const ${names.replaceAll(" as ", ": ")} = require(${from});`;
    })
    .replace(/\bexport ?\{\};/, "");
  const scope = { ...GLOBALS, ...globals };
  const strict = sourceType === "script" ? "" : '"use strict";';
  return new AsyncFunction(...Object.keys(scope), `${strict} {\n${body}\n}`)(...Object.values(scope));
}

/** Compiles and runs. The snippet may end with `return`. */
async function run(source, { globals, ...config } = {}) {
  const code = compile(source, { parserOpts: { allowReturnOutsideFunction: true }, ...config });
  return execute(code, { globals, sourceType: config.sourceType });
}

/** Runs a case from test/conformance, or checks that it is refused on the right line. */
async function expectCaseToPass({ source, errorLine, ts, jsx, decorators }, settings) {
  const config = { ts, jsx, decorators, ...settings };
  if (errorLine) expect(compileError(source, config)).toMatch(new RegExp(`> +${errorLine} \\|`));
  // The export lets the top level hold temporaries. The matrix's printed cases run without it.
  else await execute(compile(`${source}\nexport {};`, config));
}

module.exports = { ES5, compile, compileError, execute, expectCaseToPass, run, transform };
