// Generated programs with pipelines, as cases for compare.js.
const fc = require("fast-check");
const { print } = require("./print");
const { mixedPrograms } = require("./programs");
const { referenceOf } = require("./reference");
const { smaller } = require("./smaller");
const { createWorld } = require("./world");

function caseOf(program) {
  const observe = (code) => createWorld().observe(code, program);
  return {
    source: print(program),
    isTyped: program.isTyped,
    observe,
    expected: () => observe(referenceOf(program)),
    smaller: () => smaller(program).map(caseOf),
  };
}

const pipelineCases = (numRuns, seed) => fc.sample(mixedPrograms, { numRuns, seed }).map(caseOf);

module.exports = { pipelineCases };
