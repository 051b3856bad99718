// The cases of test/conformance under other Babel settings than the default of conformance.test.js.
const { compile, execute, expectCaseToPass, transform } = require("./support/compile");
const { cases, validCases } = require("./support/conformance");

const BABEL_PIPES = ["@babel/plugin-proposal-pipeline-operator", { proposal: "hack", topicToken: "%" }];

const SETTINGS = {
  "down to ES5": { es5: true },
  "without optimize": { options: { optimize: false } },
  "beside Babel's pipe plugin": { plugins: [BABEL_PIPES] },
};

describe.each(Object.entries(SETTINGS))("%s", (_, settings) => {
  const applicable = cases.filter(({ native }) => !(native && settings.es5));

  test.each(applicable)("$name", (testCase) => expectCaseToPass(testCase, settings));
});

describe.each([false, true])("printed back by the syntax plugin, minified: %s", (minified) => {
  test.each(validCases)("$name", async ({ source, ts, jsx, decorators }) => {
    const plugins = [ts && "typescript", jsx && "jsx", decorators && "decorators"].filter(Boolean);
    const printed = transform(source, {
      plugins: ["@pipe-adverbs/syntax"],
      parserOpts: { plugins },
      minified,
    });
    await execute(compile(printed, { ts, jsx, decorators }));
  });
});
