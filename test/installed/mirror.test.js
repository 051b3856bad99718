// The recipes of docs/mirror.md, with the real oxlint, Biome, knip and Yarn.
const { mkdirSync, symlinkSync } = require("node:fs");
const { filesIn } = require("../support/docs");
const { TARBALL, appIn, installProject, mustRun } = require("./support/project");

const recipes = filesIn("docs/mirror.md");
const { scripts } = JSON.parse(recipes["package.json"]);

const TOTAL = `import { price } from "./price.js";

export function total(order) {
  return order
    |@maybe> %.items
    |> %.map(price);
}

debugger;
`;

let project;
beforeAll(() => {
  project = installProject([TARBALL, "oxlint@1", "@biomejs/biome@2", "knip@6", "@yarnpkg/cli-dist@4"]);
});
afterAll(() => project.remove());

/** A repository whose own node_modules is the installed one, as knip expects. */
function appWith(folder, files) {
  const app = appIn(project, folder, {
    "package.json": manifest({ main: "src/total.js" }),
    ".gitignore": "node_modules\ngenerated\n",
    "generated/ignored.js": "debugger;\n",
    "src/total.js": TOTAL,
    "src/price.js": "export const price = (item) => item.price;\n",
    ...files,
  });
  mkdirSync(app.path(".git"));
  symlinkSync(project.path("node_modules"), app.path("node_modules"), "junction");
  return app;
}

function manifest(fields) {
  const devDependencies = { "pipe-adverbs": "*", oxlint: "*", "@biomejs/biome": "*", knip: "*" };
  return { name: "app", type: "module", scripts, devDependencies, ...fields };
}

const runScript = (app, name, ...args) => app.run("npm", ["run", "--silent", name, "--", ...args]);

test("oxlint reports on the user's lines, with a config and an ignore file from above", () => {
  const app = appWith("oxlint", { ".oxlintrc.json": { rules: { "no-debugger": "error" } } });
  const { status, stdout } = runScript(app, "lint", "--format=unix");
  expect(stdout.match(/^.*:\d+:\d+/gm)).toEqual(["src/total.js:9:1"]);
  expect(status).toBe(1);

  const args = ["mirror", "--", "oxlint", "--format=unix", "--config=../.oxlintrc.json", app.path()];
  const inSubfolder = appIn(project, "oxlint/src", {}).run("pipe-adverbs", args);
  expect(inSubfolder.stdout.match(/^.*:\d+:\d+/gm)).toEqual(["total.js:9:1"]);
  expect(inSubfolder.status).toBe(1);
});

describe("Biome", () => {
  const config = { "biome.json": { vcs: { enabled: true, clientKind: "git", useIgnoreFile: true } } };

  test("reports on the user's lines", () => {
    const { status, stdout } = runScript(appWith("biome", config), "lint:biome", "--reporter=github");
    expect(stdout.match(/title=.*?,line=\d+/g)).toEqual([
      expect.stringMatching(/^title=lint\/suspicious\/noDebugger,file=(.*\/biome\/)?src\/total\.js,line=9$/),
    ]);
    expect(stdout).not.toContain("pipe-adverbs-mirror");
    expect(status).toBe(1);
  });

  test("deletes an import only from the copy", () => {
    const source = `import { unused } from "./price.js";\n${TOTAL}`;
    const app = appWith("biome-fix", { ...config, "src/total.js": source });
    const { stderr } = runScript(app, "lint:biome", "--write", "--unsafe");
    expect(stderr).toContain("changed src/total.js in the copy. Nothing was kept.");
    expect(app.read("src/total.js")).toBe(source);
  });
});

describe("knip", () => {
  function issuesIn(app) {
    const { issues } = JSON.parse(runScript(app, "knip", "--reporter=json").stdout);
    return issues.flatMap((issue) =>
      Object.entries(issue).flatMap(([kind, found]) =>
        Array.isArray(found) ? found.map(({ name }) => `${kind}: ${name}`) : [],
      ),
    );
  }

  test("finds just the unused file", () => {
    const app = appWith("knip", { "knip.json": recipes["knip.json"], "src/unused.js": "1 |> % + 1;\n" });
    expect(issuesIn(app)).toEqual(["files: src/unused.js"]);
  });

  test("lets a package of a workspace use the root's pipe-adverbs", () => {
    const app = appWith("knip-workspace", {
      "package.json": manifest({ main: "src/total.js", workspaces: ["lib"] }),
      "knip.json": recipes["knip.json"],
      "lib/package.json": { name: "lib", type: "module", main: "index.js" },
      "lib/index.js": TOTAL,
      "lib/price.js": "export const price = 1;\nexport const spare = 2;\n",
    });
    expect(issuesIn(app)).toEqual(["exports: spare"]);
  });
});

test("under Plug'n'Play, packages find their dependencies and peers, and the workspace's has no pipes", () => {
  const app = appIn(project, "yarn", {
    "yarn.lock": "",
    "package.json": {
      workspaces: ["lib"],
      dependencies: {
        lib: "workspace:*",
        outer: "file:./outer",
        peer: "file:./peer",
        "pipe-adverbs": `file:${TARBALL}`,
      },
    },
    "lib/package.json": { name: "lib", peerDependencies: { peer: "*" } },
    "lib/index.js": 'module.exports = require("peer") |> % + 1;',
    "outer/package.json": { name: "outer", version: "1.0.0", peerDependencies: { peer: "*" } },
    "outer/index.js": 'module.exports = require("peer") * 2;',
    "peer/package.json": { name: "peer", version: "1.0.0", dependencies: { "is-odd": "3" } },
    "peer/index.js": 'module.exports = require("is-odd")(1) ? 20 : 0;',
  });
  const env = {
    YARN_NPM_REGISTRY_SERVER: mustRun(project, "npm config get registry").trim(),
    YARN_ENABLE_TELEMETRY: "0",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
  };
  expect(app.run("yarn", ["install"], env)).toMatchObject({ status: 0 });
  const script = 'require("lib") + " " + require("outer")';
  const result = app.run("yarn", ["pipe-adverbs", "mirror", "--", "node", "-p", script], env);
  expect(result).toMatchObject({ status: 0, output: "21 40\n" });
});
