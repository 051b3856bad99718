const { MAX_DEPTH } = require("../../packages/parser/dist/depth");
const { linkedProject } = require("../support/project");

const project = linkedProject({
  "babel.config.json": { targets: "ie 11", presets: ["@babel/preset-env"], plugins: ["pipe-adverbs/babel"] },
});
afterAll(project.remove);

// A new process, because code that V8 has not yet optimized needs the most stack.
function compileAndRun(pipeline) {
  project.write({
    "in.js": `const lib = { call: (input, body) => body(input) };
      (async function () { console.log(${pipeline}); }).call({ one: 1 }, 1);`,
  });
  const build = project.run("babel", ["in.js", "--out-file", "out.js"]);
  return build.status === 0 ? project.run("node", ["out.js"]).output : build.output;
}

// Each round reads an early name, a near name, an enclosing topic, `this` and `arguments`.
const ROUND = `
  |@maybe: near> await [%]
  |@lib.call: [n]> n
  |@lib.call: { sum = %[0] }> sum + near - n + first * this.one * arguments[0]
  |@lib.call> await %`;

test.each([
  ["built-in steps", "0" + " |@maybe> % + 1".repeat(MAX_DEPTH), MAX_DEPTH],
  ["suspending steps", "0" + " |@lib.call> await % + 1".repeat(MAX_DEPTH), MAX_DEPTH],
  [
    "nested steps",
    "0" + " |@lib.call> Number(await % + 1".repeat(MAX_DEPTH) + ")".repeat(MAX_DEPTH),
    MAX_DEPTH,
  ],
  ["steps that read names from far back", "1 |@lib.call: first> 0" + ROUND.repeat(10), 10],
])("a long run of %s compiles to ES5 and runs", (_, pipeline, result) => {
  expect(compileAndRun(pipeline)).toBe(`${result}\n`);
});

test.each([
  ["one step too many", "0" + " |@maybe> %".repeat(MAX_DEPTH + 1)],
  ["far too deep nesting", "(".repeat(20_000) + "0" + " |> %)".repeat(20_000)],
])("%s gets an error that names the limit", (_, pipeline) => {
  expect(compileAndRun(pipeline)).toContain(`limit is ${MAX_DEPTH} steps`);
});
