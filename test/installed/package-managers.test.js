const { copyFileSync, mkdtempSync } = require("node:fs");
const { basename, dirname, join } = require("node:path");
const { projectAt } = require("../support/project");
const { TARBALL, installProject } = require("./support/project");

let tools;
let env;
beforeAll(() => {
  tools = installProject([
    "pnpm-10@npm:pnpm@10",
    "pnpm@12",
    "yarn-1@npm:yarn@1",
    "@yarnpkg/cli-dist@4",
    "bun@1",
  ]);
  // Not all of them read npm's settings.
  const registry = tools.run("npm", ["config", "get", "registry"]).stdout.trim();
  env = {
    npm_config_registry: registry,
    pnpm_config_registry: registry,
    YARN_NPM_REGISTRY_SERVER: registry,
    BUN_CONFIG_REGISTRY: registry,
    YARN_ENABLE_TELEMETRY: "0",
  };
});

const YARN_4 = "@yarnpkg/cli-dist/bin/yarn.js";

const APP = {
  "app.ts": `import { defineAdverb } from "pipe-adverbs/runtime";
    const twice = defineAdverb(function* (n: number, body) { return yield* body(n * 2); });
    (async () => console.log(1 |@twice> await % |@maybe> in @maybe { return* % + 1; }))();`,
  "babel.cjs": `const { transformSync } = require("@babel/core");
    const { code } = transformSync("console.log(...([1, 2] |@each> [% * 2]))", { plugins: ["pipe-adverbs/babel"] });
    require("node:fs").writeFileSync("out.mjs", code);
    import("./out.mjs");`,
  "entries.cjs": `const { exports: entries } = require("pipe-adverbs/package.json");
    for (const entry of Object.keys(entries)) if (entry !== "./register") require("pipe-adverbs" + entry.slice(1));
    console.log(require("pipe-adverbs/compile").compile("1 |@each> [%]").code.match(/"pipe-adverbs\\/runtime/)[0]);`,
  "checked.ts": `export const text: string = 1 |@maybe> % + 1;`,
};

test.each([
  { name: "pnpm 10", manager: "pnpm-10/bin/pnpm.cjs" },
  { name: "pnpm 12", manager: "pnpm/pnpm" },
  { name: "Yarn 1", manager: "yarn-1/bin/yarn.js" },
  { name: "Yarn 4 with Plug'n'Play", manager: YARN_4, isPnp: true },
  { name: "Yarn 4 with node_modules", manager: YARN_4, files: { ".yarnrc.yml": "nodeLinker: node-modules" } },
  { name: "Bun", manager: ".bin/bun" },
])("the tarball installs and works under $name", ({ manager, isPnp, files }) => {
  const project = projectAt(mkdtempSync(join(dirname(TARBALL), "project-")));
  project.write({ "package.json": { name: "app", private: true }, ...APP, ...files });
  const manage = (...args) => project.run(tools.path("node_modules", manager), args, env);
  const run = (...args) => (isPnp ? manage("run", ...args) : project.run(args[0], args.slice(1)));
  const node = (...args) => (isPnp ? manage("node", ...args) : project.run("node", args));

  // As docs/setup.md says to.
  copyFileSync(TARBALL, project.path(basename(TARBALL)));
  expect(manage("add", `./${basename(TARBALL)}`)).toMatchObject({ status: 0 });
  expect(node("--import", "pipe-adverbs/register", "app.ts")).toMatchObject({ stdout: "3\n" });

  const peers = ["@babel/core@7", "typescript@6.0", "prettier@3", "eslint@9"];
  expect(manage("add", ...peers)).toMatchObject({ status: 0 });
  expect(node("babel.cjs")).toMatchObject({ stdout: "2 4\n" });
  expect(node("entries.cjs")).toMatchObject({ stdout: `"pipe-adverbs/runtime\n` });
  expect(run("pipe-tsc", "--noEmit", "checked.ts").output).toMatch(
    /^checked\.ts\(1,14\): error TS2322: .*\n$/,
  );
});
