// Runs programs both compiled and in the interpreter.
const { setImmediate } = require("node:timers/promises");
const { execute } = require("../support/compile");
const { interpret } = require("./interpret");
const { print } = require("./print");
const { createWorld } = require("./world");

/** Throws if any program does other than the interpreter. `build` takes source to runnable code. */
async function compare(programs, build) {
  const compiled = createWorld();
  const mains = await execute(`${build(print(...programs))}\nreturn mains;`, { globals: compiled.effects });
  for (const [index, program] of programs.entries()) {
    const reference = createWorld();
    const expected = await reference.observe(interpret(program, reference.effects), program);
    const actual = await compiled.observe(mains[index], program);
    if (actual.join("\n") === expected.join("\n")) continue;
    throw new Error(
      ["The effects differ.", print(program), expected.join(" | "), actual.join(" | ")].join("\n"),
    );
  }
  // Node keeps each rejected promise, and all that its error holds, until the event loop turns.
  await setImmediate();
}

module.exports = { compare };
