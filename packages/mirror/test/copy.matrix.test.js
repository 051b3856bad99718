// What the tool finds in the copy, and that nothing it does there reaches the project.
const { chmodSync } = require("node:fs");
const { planCopy } = require("../dist/plan");
const { findRoot } = require("../dist/project");
const { mirrorProject } = require("./support");

const PIPED = "module.exports = 20\n  |> % + 1\n  |> % * 2;\n";
const BROKEN = "\nconst a = 1 |> f(%;\n";

let project;
afterEach(() => project.remove());

function workspace() {
  project = mirrorProject(
    {
      "package.json": { workspaces: ["packages/*"] },
      ".gitignore": "dist\nnode_modules\n",
      "packages/app/package.json": { name: "app" },
      "packages/app/src/main.js": 'console.log(require("lib"), require("dep"), require("./shared/a.js"));',
      "packages/lib/package.json": { name: "lib" },
      "packages/lib/index.js": PIPED,
      "packages/lib/dist/index.d.ts": "export {};",
      "packages/lib/dist/broken.js": BROKEN,
      "packages/lib/tsconfig.tsbuildinfo": "{}",
      "node_modules/dep/index.js": 'module.exports = "dep";',
      "node_modules/dep/tool.sh": "#!/bin/sh\necho tool",
      "node_modules/.cache/old": "",
      "node_modules/.state/old": "",
      "../config.json": "{}",
      "../shared/a.js": PIPED,
      "../neighbour/broken.js": BROKEN,
    },
    {
      "node_modules/lib": "../packages/lib",
      "node_modules/@scope/lib": "ROOT/packages/lib",
      "node_modules/.pnpm/node_modules/lib": "../../../packages/lib",
      "node_modules/.bin/tool": "../dep/tool.sh",
      "packages/app/src/shared": "../../../../shared",
      "packages/app/absolute.js": "ROOT/packages/lib/index.js",
      "packages/app/dangling.js": "ROOT/packages/lib/missing.js",
      "packages/app/circle": "circle",
      "../alias": "ROOT",
    },
  );
  chmodSync(project.path("node_modules/dep/tool.sh"), 0o755);
}

test("a package of a workspace finds the rest without pipes, and no cache", () => {
  workspace();
  chmodSync(project.path("packages/lib/index.js"), 0o750);
  const script = `node main.js; tool; cd ../../..
    find packages/lib/index.js -type f -perm 750
    cat packages/lib/dist/index.d.ts ../config.json
    test ! -e node_modules/.cache -a ! -e packages/lib/tsconfig.tsbuildinfo
    mkdir node_modules/.cache; touch node_modules/.state/new a.tsbuildinfo`;
  expect(project.shell(script, { cwd: "packages/app/src" })).toMatchObject({
    status: 0,
    stdout: "42 dep 42\ntool\npackages/lib/index.js\nexport {};{}",
    stderr: "",
  });
});

test("no way of writing reaches the project", () => {
  workspace();
  const before = project.state();
  const alias = project.path("../alias");
  const script = `
    for file in node_modules/lib/index.js node_modules/@scope/lib/index.js node_modules/.pnpm/node_modules/lib/index.js \\
      packages/app/absolute.js packages/app/dangling.js packages/app/src/shared/a.js packages/lib/dist/index.d.ts \\
      node_modules/.state/old ../config.json ../alias/made "$PWD/made" "$INIT_CWD/made" "${project.path("made")}" \\
      "$1" "\${2#--out=}" "$3/my app é/made"
    do echo changed >> "$file"; done
    chmod 0 package.json; mv .gitignore moved; rm -r packages/app/src; chmod 500 packages`;
  const paths = [`${alias}/package.json`, `--out=${project.path("made")}`, project.path("..")];
  const { status, stderr } = project.mirror(["--", "sh", "-ec", script, "sh", ...paths], {
    env: { PWD: alias, INIT_CWD: alias },
  });
  expect(stderr).toMatch(
    /^pipe-adverbs mirror: The command changed .* and \d+ more in the copy\. Nothing was kept\.\n$/,
  );
  expect(status).toBe(0);
  expect(project.state()).toEqual(before);
  expect(project.leftovers()).toEqual([]);
});

test("a change that keeps the size, a new file and a removed one are each named", () => {
  project = mirrorProject({ "a.txt": "a", "b.txt": "b" });
  expect(project.shell("printf c > a.txt; rm b.txt; touch c.txt").stderr).toContain(
    "a.txt, b.txt, c.txt in the copy",
  );
});

test.each(["repository", "worktree"])(
  "git works in the copy of a %s, and stages nothing for real",
  (kind) => {
    project = mirrorProject({ "a.js": "", ".gitignore": "*.log\n", "a.log": "" });
    const git = "git -c user.name=A -c user.email=a@example.com";
    project.run("sh", [
      "-ec",
      `git init -q; git add .; ${git} commit -qm First; git worktree add -q ../worktree`,
    ]);
    const before = project.state();
    const script = `git log --format=%s; echo 1 > a.js; touch b.log; git status -s; ${git} commit -qam Second`;
    const { status, stdout } = project.shell(script, { cwd: kind === "worktree" ? "../worktree" : "." });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "First\n M a.js\n" });
    expect(project.state()).toEqual(before);
  },
);

test("all the files that do not parse are named, unless they are ignored, skipped or without pipes", () => {
  project = mirrorProject({
    ".gitignore": "/build\n*.gen.js\n",
    "src/.gitignore": "!kept.gen.js\n",
    "src/a.js": BROKEN,
    "src/kept.gen.js": `\n${BROKEN}`,
    "src/b.vue": `<template />\n<script>\n\n${BROKEN}</script>`,
    "src/unmarked.js": Buffer.from(PIPED, "utf16le"),
    "src/other.gen.js": BROKEN,
    "src/plain.js": "const = ;",
    "build/a.js": BROKEN,
    "test/fixtures/a.js": BROKEN,
  });
  const { status, stdout, stderr } = project.mirror(["--skip", "fixtures", "--", "echo", "ran"], {
    cwd: "src",
  });
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr.match(/^\S+\.(js|vue):(\d+)?/gm)).toEqual([
    "a.js:2",
    "b.vue:5",
    "kept.gen.js:3",
    "unmarked.js:",
  ]);
  expect(stderr).toContain("echo did not run.");
  expect(project.leftovers()).toEqual([]);
});

test("files are read as people save them", () => {
  const marked = `\uFEFF${PIPED}`;
  project = mirrorProject({
    "bom.js": marked,
    "crlf.js": `${PIPED}// last`.replaceAll("\n", "\r\n"),
    "le.js": Buffer.from(marked, "utf16le"),
    "be.js": Buffer.from(marked, "utf16le").swap16(),
    "hash.js": PIPED.replaceAll("%", "#"),
    script: `#!/usr/bin/env node\n${PIPED}`,
    "string.js": Buffer.from('module.exports = "|> é";', "latin1"),
  });
  const script = `
    const read = (name) => fs.readFileSync(name, "latin1");
    const values = ["bom", "crlf", "le", "be", "hash", "script"].map((name) => require("./" + name));
    JSON.stringify([values, read("bom.js").slice(0, 3), read("crlf.js").split("\\r\\n")[3], read("string.js")])`;
  expect(JSON.parse(project.mirror(["--", "node", "-p", script]).stdout)).toEqual([
    Array(6).fill(42),
    "\xEF\xBB\xBF",
    "// last",
    'module.exports = "|> é";',
  ]);
});

test("a second run loads no compiler, yet follows the text, the options and the module format", () => {
  project = mirrorProject({
    "a.js": "x |@each> %.first;",
    "../spy.js": `process.on("exit", () => {
      if (Object.keys(require.cache).some((file) => /@babel|forks/.test(file))) console.log("COMPILED");
    });`,
  });
  const env = { NODE_OPTIONS: `--require "${project.path("../spy.js")}"` };
  const text = (...flags) => project.mirror([...flags, "--", "cat", "a.js"], { env }).stdout;
  project.write({ "package.json": { type: "module" } });
  const first = text();
  expect(first).toMatch(/^import .*"pipe-adverbs\/runtime"[^]*COMPILED\n$/);
  expect(text()).toBe(first.replace("COMPILED\n", ""));
  project.write({ "package.json": { type: "commonjs" } });
  expect(text()).toContain('require("pipe-adverbs/runtime")');
  expect(text("--runtime-module", "./rt")).toContain('"./rt"');
  project.write({ "a.js": "x |@each> %.other;" });
  expect(text("--runtime-module", "./rt")).toContain("other");
});

test("only the shallow part of a large ignored folder is copied, unless the command is given there", () => {
  const many = Array.from({ length: 1001 }, (_, index) => [`dist/chunks/${index}.txt`, ""]);
  project = mirrorProject({ ".gitignore": "dist", "dist/index.d.ts": "", ...Object.fromEntries(many) });
  const kindsFrom = (cwd) => {
    const plan = planCopy({ root: project.path(), cwd: project.path(cwd) });
    return ["dist/index.d.ts", "dist/chunks"].map((path) => plan.get(project.path(path)).kind);
  };
  expect(kindsFrom(".")).toEqual(["file", "link"]);
  expect(kindsFrom("dist")).toEqual(["file", "folder"]);
});

test("a project that an outer repository ignores is still made of sources", () => {
  project = mirrorProject({ "../.git/HEAD": "", "../.gitignore": "*", "a.js": "" });
  const plan = planCopy({ root: project.path(), cwd: project.path() });
  expect(plan.get(project.path("a.js"))).toEqual({ kind: "file", role: "source" });
});

test.each([
  ["the nearest package", {}, "a"],
  ["an npm or Yarn workspace", { "package.json": { workspaces: { packages: ["a"] } } }, "."],
  ["a pnpm workspace", { "pnpm-workspace.yaml": "" }, "."],
  ["a repository with a package.json", { ".git/HEAD": "" }, "."],
  ["the package in a repository without one", { "../.git/HEAD": "" }, "a"],
])("the project is %s", (_, files, root) => {
  project = mirrorProject({ "a/package.json": {}, "a/src/a.js": "", ...files });
  expect(findRoot(project.path("a/src"))).toBe(project.path(root));
});
