const { readdirSync } = require("node:fs");
const root = require("../package.json");
const { ROOT } = require("./support/project");

const workspaces = readdirSync(`${ROOT}/packages`)
  .map((folder) => require(`../packages/${folder}/package.json`))
  .filter((manifest) => !manifest.private);

const outsiders = (dependencies = {}) =>
  Object.entries(dependencies).filter(([name]) => !name.startsWith("@pipe-adverbs/"));

test("the root depends on just what the workspaces in it depend on", () => {
  const needed = workspaces.flatMap(({ dependencies }) => outsiders(dependencies));
  const asSet = (entries) => new Set(entries.map(([name, range]) => `${name}@${range}`));
  expect(asSet(Object.entries(root.dependencies))).toEqual(asSet(needed));
});

test("the root declares each peer of those workspaces", () => {
  const peers = workspaces.flatMap(({ peerDependencies }) => outsiders(peerDependencies));
  const declared = { ...root.dependencies, ...root.peerDependencies };
  expect(peers.filter(([name]) => !declared[name])).toEqual([]);
});
