const { readdirSync } = require("node:fs");
const root = require("../package.json");
const { ROOT } = require("./support/project");

const workspaces = readdirSync(`${ROOT}/packages`)
  .map((folder) => require(`../packages/${folder}/package.json`))
  .filter((manifest) => !manifest.private);

// scripts/build-root-package.ts puts these into the root package itself.
const isCopied = (name) => name.startsWith("@pipe-adverbs/") || name === "@volar/typescript";

const outsiders = (dependencies = {}) => Object.entries(dependencies).filter(([name]) => !isCopied(name));

// Under Plug'n'Play, Yarn lets Node `import` packages only if one of them has `"type": "module"`.
// Ours does not, so it depends on a tiny one that does.
const FOR_YARN = "strip-bom";

test.each(["dependencies", "optionalDependencies"])(
  "the root's %s are those of the workspaces in it",
  (field) => {
    const needed = workspaces.flatMap((manifest) => outsiders(manifest[field]));
    const asSet = (entries) => new Set(entries.map(([name, range]) => `${name}@${range}`));
    expect(asSet(Object.entries(root[field] ?? {}).filter(([name]) => name !== FOR_YARN))).toEqual(
      asSet(needed),
    );
  },
);

test("the root declares each peer of those workspaces", () => {
  const peers = workspaces.flatMap(({ peerDependencies }) => outsiders(peerDependencies));
  const declared = { ...root.dependencies, ...root.peerDependencies };
  expect(peers.filter(([name]) => !declared[name])).toEqual([]);
});

// npm refuses to install beside a version outside a peer's range, so each entry checks its own tool instead.
test("the root accepts any version of each peer", () => {
  expect(new Set(Object.values(root.peerDependencies))).toEqual(new Set(["*"]));
});

test("the workspaces have the root's version, and depend on each other at that version", () => {
  const versions = workspaces.flatMap(({ version, dependencies = {} }) => [
    version,
    ...Object.entries(dependencies).flatMap(([name, range]) =>
      name.startsWith("@pipe-adverbs/") ? range : [],
    ),
  ]);
  expect(new Set(versions)).toEqual(new Set([root.version]));
});
