const { filesIn } = require("../support/docs");
const { TARBALL, installProject } = require("./support/project");

test("the manual's sample prints what its comments say", () => {
  const project = installProject([TARBALL]);
  const files = filesIn("docs/compile.md");
  project.write(files);
  const expected = [...files["compile-example.mjs"].matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`);
  expect(project.run("node", ["compile-example.mjs"]).output).toBe(expected.join(""));
});
