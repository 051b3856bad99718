const { filesIn } = require("../../../test/support/docs");
const { linkedProject } = require("../../../test/support/project");

test("the example in docs/parser.md prints what the page says", () => {
  const project = linkedProject(filesIn("docs/parser.md"));
  const [{ output }, expected] = [project.run("node", ["steps.mjs"]), project.read("output.txt")];
  project.remove();
  expect(output).toBe(expected);
});
