const { compile } = require("../../../test/support/compile");
const { linkedProject } = require("../../../test/support/project");

// Each round makes an array that is garbage by the next. Kept alive, they would not fit in the heap.
const LOOPS = `
  import { defineModifier } from "pipe-adverbs/contexts";
  const HALF = 500_000;
  const junk = () => Array(16).fill(0);
  function* rounds() { for (let n = 0; n < HALF * 2; n++) yield junk(); }
  const count = (library) => in @defineModifier(library) {
    let n = 0;
    for (const x of rounds()) { do* library.return(x); n++; }
    while (n > HALF) { do* library.return(junk()); n -= 0.5; }
    return n;
  };
  const eager = { applyFrom: (input, rest) => ({ ...rest(input.value) }), return: (value) => ({ value }) };
  const lazy = { applyFrom: (input, rest) => () => rest(input())(), return: (value) => () => value };
  const promised = { applyFrom: (input, rest) => input.then(rest), return: (value) => Promise.resolve(value) };
  console.log(count(eager).value, count(lazy)(), await count(promised));`;

test("a million rounds need no stack and no growing memory, in an eager, a lazy and an async library", () => {
  const project = linkedProject({ "loops.mjs": compile(LOOPS) });
  const { output } = project.run("node", ["--max-old-space-size=32", "loops.mjs"]);
  project.remove();
  expect(output).toBe("500000 500000 500000\n");
});
