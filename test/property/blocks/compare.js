// Runs blocks both compiled and in the interpreter.
const fc = require("fast-check");
const { execute } = require("../../support/compile");
const { interpret } = require("./interpret");
const { print } = require("./print");
const { blocks } = require("./programs");
const { createWorld } = require("./worlds");

/** `lazy` and `eager` log their calls. Only the first has `delay` and `run`. */
const OPERATIONS = {
  lazy: ["await", "return", "yield"],
  eager: ["await", "return", "yield"],
  maybe: ["return"],
  Promise: ["await", "return"],
  Iterator: ["yield"],
  AsyncIterator: ["await", "yield"],
};

/** `build` takes source to runnable code. */
function matchesInterpreter(name, build, countsTicks = true) {
  return fc.asyncProperty(blocks(OPERATIONS[name]), async (program) => {
    const source = print(program, name);
    const [reference, compiled] = [createWorld(name, countsTicks), createWorld(name, countsTicks)];
    const expected = await reference.observe(interpret(program, reference.modifier, reference.effects));
    const globals = { ...compiled.effects, lazy: compiled.modifier, eager: compiled.modifier };
    const main = await execute(`${build(source)}\nreturn main;`, { globals });
    expect([source, await compiled.observe(main)]).toEqual([source, expected]);
  });
}

module.exports = { OPERATIONS, matchesInterpreter };
