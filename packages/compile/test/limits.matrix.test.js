const { spawnSync } = require("node:child_process");
const { MAX_DEPTH } = require("../../parser/dist/depth");

const steps = (text, count = MAX_DEPTH) => text.repeat(count);

// A new process, because code that V8 has not yet optimized needs the most stack.
function outcomeOf(expression) {
  const input = `import { filter, list, map } from "@pipe-adverbs/runtime";
    const own = (input, body) => body(input);
    export async function* run() { return ${expression}; }`;
  const program = `try {
      require("@pipe-adverbs/compile").compile(require("node:fs").readFileSync(0, "utf8"), { retainLines: true });
      console.log("compiled");
    } catch ({ name, loc }) {
      console.log(name, "on line", loc?.line);
    }`;
  return spawnSync(process.execPath, ["-e", program], {
    input,
    cwd: __dirname,
    encoding: "utf8",
  }).stdout.trim();
}

test.each([
  ["plain steps that await", `x${steps(" |> await f(%)")}`],
  ["`maybe` steps that await", `x${steps(" |@maybe> await f(%)")}`],
  ["`list` steps that await", `x${steps(" |@list> await f(%)")}`],
  ["collectors", `x${steps(" |@map> f(%) |@filter> f(%)", MAX_DEPTH / 2)}`],
  ["a spread of `each` steps", `[...(x${steps(" |@each> [%]")})]`],
  ["`asyncEach` steps", `x${steps(" |@asyncEach> await f(%)")}`],
  ["steps with patterns, under an adverb of the file's", `x${steps(" |@own: { a }> await f(%, a)")}`],
  ["steps that yield, under an unknown adverb", `x${steps(" |@lib.call> (yield %)")}`],
  ["steps nested in inputs", `${steps("(")}x${steps(" |@list> await f(%))")}`],
  ["operations", `in @m { ${steps("do* f(); ", MAX_DEPTH - 1)} }`],
  ["guards", `in @m { ${steps("if (a) return 1; ", 150)} return 2; }`],
  ["nested loops", `in @m { ${steps("for (const a of b) { ", 158)} yield 1; ${steps("}", 158)} }`],
])("the longest run of %s compiles", (_, expression) => {
  expect(outcomeOf(expression)).toBe("compiled");
});

test.each([
  ["calls and literals", `x${steps(" |@lib.call> f({ a: [g(await % + 1")}${steps(")] })")}`],
  ["functions", `x${steps(" |@maybe> %.map((y) => { if (y) { return y")}${steps("} })")}`],
  ["a long chain", `x${steps(" |@maybe> %")}${steps(".a()", 3000)}`],
])("a run of steps with %s between them compiles, or is refused with a place", (_, expression) => {
  expect(outcomeOf(expression)).toMatch(/^(compiled|SyntaxError on line 3)$/);
});
