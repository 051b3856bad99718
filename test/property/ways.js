// The ways to compile. Each takes cases, and gives for each its JavaScript, or the Error that stopped it.
const babel = require("@babel/core");
const { transformSync } = require("oxc-transform");
const { compile } = require("pipe-adverbs/compile");
const { lineForLine } = require("../../packages/eject/dist/line-for-line");
const { eject } = require("../../packages/eject/test/support");
const { withTypeScript } = require("../../packages/typescript-native/test/versions");
const { ES5 } = require("../support/compile");
const { checkLines } = require("./lines");
const { throughPipeTsc } = require("./pipe-tsc");
const { checkTypedText } = require("./typed-text");

const nameOf = ({ isTyped }) => (isTyped ? "case.ts" : "case.js");

const oneByOne = (build) => (cases, project) =>
  cases.map((each) => {
    try {
      return build(each, project);
    } catch (error) {
      return new Error(error.message);
    }
  });

function withoutTypes(code, { isTyped }) {
  if (!isTyped) return code;
  const result = transformSync("case.ts", code, { sourceType: "module" });
  if (result.errors.length > 0) throw new Error(`${result.errors[0].message}, in:\n${code}`);
  return result.code;
}

function throughBabel(options, ...presets) {
  // Babel would otherwise load its configuration again for each program.
  const [plain, typed] = [false, true].map((isTyped) =>
    babel.loadOptionsSync({
      filename: nameOf({ isTyped }),
      configFile: false,
      babelrc: false,
      plugins: [["@pipe-adverbs/transform", options]],
      presets: [...presets, ...(isTyped ? ["@babel/preset-typescript"] : [])],
    }),
  );
  return oneByOne(({ source, isTyped }) => babel.transformSync(source, isTyped ? typed : plain).code);
}

/** One generator takes fewer microtasks than the modifier's many. */
const becomesAsyncGenerator = ({ modifier }) => modifier === "AsyncIterator";

/**
 * A way with `ignoresTicks` may take other numbers of microtasks than the reference does. One that `isBatched`
 * is slow to start, so shrinking gives it many cases at once.
 */
const USUAL_WAYS = {
  optimized: { build: throughBabel({ optimize: true }) },
  unoptimized: { build: throughBabel({ optimize: false }) },
  compile: {
    build: oneByOne((each) => withoutTypes(compile(each.source, { filename: nameOf(each) }).code, each)),
  },
  eject: {
    build: oneByOne((each, project) => withoutTypes(eject(each.source, project.path(nameOf(each))), each)),
    ignoresTicks: becomesAsyncGenerator,
  },
  mirror: {
    build: oneByOne((each, project) => {
      const text = lineForLine(each.source, project.path(nameOf(each)));
      return withoutTypes(checkLines(each.source, text), each);
    }),
    ignoresTicks: becomesAsyncGenerator,
  },
  "pipe-tsc": {
    isBatched: true,
    build(cases, project) {
      const faults = oneByOne((each) => checkTypedText(nameOf(each), each.source))(cases);
      const outputs = throughPipeTsc(
        cases.filter((_, index) => !faults[index]),
        project,
      );
      return faults.map((fault) => fault ?? outputs.shift());
    },
  },
};

/** A run has these two only when asked. TypeScript 7 gets the same text as 6, and ES5 mostly tests Babel's presets. */
const WAYS = {
  ...USUAL_WAYS,
  "pipe-tsc-7": {
    isBatched: true,
    build: (cases, project) => throughPipeTsc(cases, withTypeScript("7.1", project)),
  },
  es5: {
    build: throughBabel({}, ES5),
    ignoresTicks: () => true,
    // Babel's presets break a loop that awaits at the top level, with pipes or without.
    skips: ({ source }) => !/\bmain\b/.test(source) && /\bawait\b/.test(source),
  },
};

module.exports = { USUAL_WAYS, WAYS };
