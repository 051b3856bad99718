// The one recipe of docs/recipes.md that needs a later Node than 20. test/docs.test.js runs the others.
const { codeBlocks } = require("../support/docs");
const { linkedProject } = require("../support/project");
const { nodeBinary } = require("./support/node");

test("the recipe for Map.groupBy prints what its comments say", () => {
  const [shared, ...recipes] = codeBlocks("docs/recipes.md");
  const { code } = recipes.find(({ code }) => code.includes("Map.groupBy"));
  const project = linkedProject({ "recipe.mjs": shared.code + code });
  const { output } = project.run(nodeBinary(24), ["--import", "pipe-adverbs/register", "recipe.mjs"]);
  project.remove();
  expect(output).toBe([...code.matchAll(/\/\/ => (.*\n)/g)].map(([, line]) => line).join(""));
});
