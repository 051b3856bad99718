// Compiles cases one way, runs them, and compares their effects with those of the reference.
//
// A case has a `source`, `isTyped`, `expected()` and `observe(code)`, which give lists of events, and `smaller()`.
const { setImmediate } = require("node:timers/promises");
const { linkedProject } = require("../support/project");
const { blockCases } = require("./blocks/cases");
const { pipelineCases } = require("./pipelines/cases");
const { MODULES } = require("./pipelines/world");

/** One case in ten is a context block. */
function generateCases(count, seed) {
  const blocks = blockCases(Math.floor(count / 10), seed);
  const pipelines = pipelineCases(count - blocks.length, seed);
  return Array.from({ length: count }, (_, index) => (index % 10 === 9 ? blocks : pipelines).shift());
}

function build(cases, way) {
  const project = linkedProject({
    "package.json": { type: "module" },
    "live.js": MODULES["./live.js"],
    "node_modules/a-package/package.json": { type: "module", main: "index.js" },
    "node_modules/a-package/index.js": MODULES["a-package"],
  });
  try {
    return way.build(cases, project);
  } finally {
    project.remove();
  }
}

/** A program that never settles leaves nothing to wait for, since no case has a timer. */
const orStuck = (observing) =>
  Promise.race([observing.catch((error) => [`failed to load: ${error}`]), setImmediate(["never settled"])]);

/** TypeScript cannot set a parameter property after a `super(…)` that is no statement of its own. */
const isFairRefusal = ({ source }, { message }) =>
  source.includes("(public ") && /parameter propert/.test(message);

/** Says what is wrong with `output`, if anything is. */
async function faultOf(testCase, output, way) {
  if (output instanceof Error) return isFairRefusal(testCase, output) ? undefined : output.message;
  // Two ways often write the same code.
  if (output === testCase.passingOutput) return undefined;
  testCase.events ??= await testCase.expected();
  const [expected, actual] = [testCase.events, await orStuck(testCase.observe(output))].map((events) =>
    way.ignoresTicks?.(testCase) ? events.join(" | ").replace(/ at tick \d+/g, "") : events.join(" | "),
  );
  if (expected !== actual) return `The effects differ.\nexpected ${expected}\nactual   ${actual}\n${output}`;
  testCase.passingOutput = output;
}

/** Gives `{ testCase, fault }` for each case that fails. */
async function compare(all, way) {
  const cases = all.filter((each) => !way.skips?.(each));
  const failures = [];
  for (const [index, output] of build(cases, way).entries()) {
    const fault = await faultOf(cases[index], output, way);
    if (fault) failures.push({ testCase: cases[index], fault });
    // Node keeps each rejected promise, and all that its error holds, until the event loop turns.
    await setImmediate();
  }
  return failures;
}

/** Gives the failure of the smallest case that can be reached from that of `failure`. */
async function shrink(failure, way) {
  const { source } = failure.testCase;
  const bySource = new Map(failure.testCase.smaller().map((each) => [each.source, each]));
  const candidates = [...bySource.values()]
    .filter((each) => each.source.length < source.length)
    .sort((a, b) => a.source.length - b.source.length);
  const atOnce = way.isBatched ? 200 : 10;
  while (candidates.length > 0) {
    const [smaller] = await compare(candidates.splice(0, atOnce), way);
    if (smaller) return shrink(smaller, way);
  }
  return failure;
}

module.exports = { compare, generateCases, shrink };
