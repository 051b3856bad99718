// node generated.js COUNT sends generated programs through the transformer, before the default one.
const { compare, generateCases } = require("../../../test/property/compare");
const { ROOT, projectAt } = require("../../../test/support/project");
const { transformerIn } = require("./support");

const babel = { configFile: false, presets: ["@babel/preset-typescript"] };
const transform = transformerIn(projectAt(ROOT), { transformer: ["babel-jest", babel] }).process;

const build = (cases) =>
  cases.map(({ source, isTyped }) => {
    return transform(source, { filename: isTyped ? "case.ts" : "case.js", supportsStaticESM: true }).code;
  });

const cases = generateCases(Number(process.argv[2]), 1);
compare(cases, { build }).then((failures) => {
  for (const { testCase, fault } of failures) console.log(testCase.source, fault);
  console.log(`${cases.length} programs, ${failures.length} failures`);
});
