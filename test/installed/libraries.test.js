// The declarations of tsup and tsdown. test/slow/declarations.test.js has other tools, modes and versions.
const {
  RECIPE,
  STATED,
  expectRecipeToWork,
  expectRightTypes,
  expectToBeStopped,
  libraryIn,
} = require("./support/library");
const { useNode } = require("./support/node");
const { TARBALL, installProject } = require("./support/project");

let project;
beforeAll(() => {
  project = useNode(installProject([TARBALL, "tsup@9", "tsdown@0.23", "typescript@6.0"]), 24);
});

const edited = (file, dts) => ({ [file]: RECIPE[file].replace("dts: false,", dts) });

test.each(["tsup", "tsdown"])(
  "the recipe for %s gives the right types to both kinds of module",
  (bundler) => {
    expectRecipeToWork(project, bundler);
  },
);

test.each([
  ["tsup", edited("tsup.config.mjs", "dts: true,")],
  ["tsup --dts", {}],
  ["tsup --dts-only", {}],
  ["tsdown", edited("tsdown.config.mjs", "")],
  ["tsdown --dts --format cjs", {}],
])("%s is stopped before it writes wrong types", (command, files) => {
  expectToBeStopped(libraryIn(project, files), command);
});

test.each(["tsup --dts", "tsdown --dts"])("%s goes on where the types are stated", (command) => {
  expectRightTypes(libraryIn(project, STATED), command);
});
