// Which files are compiled, and in which format. test/installed has the cases that need each real bundler.
const pipes = require("@pipe-adverbs/bundlers/rollup");
const { rollup } = require("rollup");
const { linkedProject } = require("../../../test/support/project");

const SCRIPT = "console.log(typeof module |@maybe> %);";

const project = linkedProject({
  "a.js": SCRIPT,
  "module/package.json": { type: "module" },
  "module/a.js": SCRIPT,
});
afterAll(project.remove);

async function bundled(file, plugins) {
  const build = await rollup({ input: project.path(file), external: /runtime$/, plugins });
  return (await build.generate({})).output[0].code;
}

test.each([
  ["a.js", [], "import {"],
  ["a.js", [{ name: "commonjs" }], "require("],
  ["module/a.js", [{ name: "commonjs" }], "import {"],
])("in Rollup, %s beside the plugins %j loads the runtime by %j", async (file, plugins, expected) => {
  expect(await bundled(file, [pipes(), ...plugins])).toContain(expected);
});

test("a file that `exclude` matches reaches the next plugin as it is", async () => {
  const asText = { name: "text", transform: (code) => `export default ${JSON.stringify(code)};` };
  expect(await bundled("module/a.js", [pipes({ exclude: /module\/a\.js$/ }), asText])).toContain(SCRIPT);
  await expect(bundled("a.js", [pipes({ exclude: "*.js" })])).rejects.toThrow("must be a regular expression");
});
