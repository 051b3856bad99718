// The outputs that docs/architecture.md shows are those of today's tools.
const { compile } = require("pipe-adverbs/compile");
const { filesIn } = require("./support/docs");
const { linkedProject } = require("./support/project");

const samples = filesIn("docs/architecture.md");

test("the page shows what compile writes", () => {
  expect(compile(samples["size.mjs"]).code).toBe(samples["compiled.mjs"]);
});

test("the page shows what eject writes", () => {
  const project = linkedProject({ "size.mjs": samples["size.mjs"] });
  project.run("node", ["node_modules/pipe-adverbs/dist/pipe-adverbs.cjs", "eject", "size.mjs"]);
  expect(project.read("size.mjs")).toBe(samples["ejected.mjs"]);
  project.remove();
});
