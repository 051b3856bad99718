const runtime = require("@pipe-adverbs/runtime");
const { linkedProject } = require("../../../test/support/project");
const { compile, run } = require("../../../test/support/compile");

test("the public entry exports only what users need, and sets no global", () => {
  expect(Object.keys(runtime).sort()).toEqual([
    "Adverb",
    "asyncEach",
    "awaiting",
    "concurrently",
    "defineAdverb",
    "each",
    "filter",
    "find",
    "first",
    "list",
    "map",
    "maybe",
    "streaming",
    "sum",
  ]);
  expect(Object.keys(runtime.Adverb)).toEqual(["maybe", "each", "asyncEach", "awaiting"]);
  expect(globalThis.Adverb).toBeUndefined();
});

test("an adverb from one copy of the runtime pauses under another", () => {
  const source = `import { createRequire } from "node:module";
    const other = createRequire(import.meta.url)("@pipe-adverbs/runtime");
    const box = other.defineAdverb(function* (input, body) { return [yield* body(input)]; });
    console.log(other.each === Adverb.each, ...([1] |@other.each> % |@box> await %));`;
  const project = linkedProject({ "main.mjs": compile(source) });
  expect(project.run("node", ["main.mjs"]).output).toBe("false 1\n");
  project.remove();
});

test.each([
  ["a value that is no function", "defineAdverb(1)"],
  ["a plain function", "1 |@defineAdverb((input, body) => input)> %"],
  ["an async generator", "1 |@defineAdverb(async function* () {})> %"],
  ["a bare yield", "1 |@defineAdverb(function* (input, body) { yield body(input); })> %"],
  [
    "a bare yield, with a suspending body",
    "1 |@defineAdverb(function* (input, body) { yield body(input); })> await %",
  ],
])("defineAdverb refuses %s", async (_, source) => {
  const globals = { defineAdverb: runtime.defineAdverb };
  await expect(run(source, { globals })).rejects.toThrow("defineAdverb takes a function*");
});
