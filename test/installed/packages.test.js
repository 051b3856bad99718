const { cpSync, existsSync, readFileSync, readdirSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { ROOT, projectAt } = require("../support/project");
const { TARBALL, installProject, mustRun } = require("./support/project");

const WORKSPACES = readdirSync(`${ROOT}/packages`)
  .map((folder) => require(`${ROOT}/packages/${folder}/package.json`))
  .filter((manifest) => !manifest.private);

let tools;
let scopedTarballs;
beforeAll(() => {
  tools = installProject(["publint@0.3", "@arethetypeswrong/cli@0.18"]);
  const pack = [
    "pack",
    ...WORKSPACES.map(({ name }) => `--workspace=${name}`),
    "--ignore-scripts",
    "--json",
    "--pack-destination",
    tools.path(),
  ];
  scopedTarballs = JSON.parse(projectAt(ROOT).run("npm", pack).stdout).map(({ filename }) =>
    tools.path(filename),
  );
});

function expectToWork(project, { plugin, register }) {
  project.write({
    "babel.config.json": { plugins: [plugin] },
    "app.js": "(async () => console.log(1 |@maybe> await % |@Adverb.maybe> % + 1))();",
    "typed.ts": "console.log(2 as number |@maybe> % + 1);\nexport {};",
  });
  const compile = `fs.writeFileSync("out.mjs", require("@babel/core").transformFileSync("app.js").code);`;
  expect(project.run("node", ["--eval", compile]).output).toBe("");
  expect(project.run("node", ["out.mjs"]).output).toBe("2\n");
  expect(project.run("node", ["--import", register, "typed.ts"]).output).toBe("3\n");
  expect(project.run("npm", ["ls", "--all"])).toMatchObject({ status: 0 });
}

const ROOT_NAMES = { plugin: "pipe-adverbs/babel", register: "pipe-adverbs/register" };

describe("the tarball in an empty project", () => {
  let project;
  beforeAll(() => {
    project = installProject([TARBALL]);
  });

  test("is all that it needs", () => {
    expectToWork(project, ROOT_NAMES);
  });

  test("brings no scoped package, and nothing with an install script", () => {
    const installed = Object.entries(JSON.parse(project.read("package-lock.json")).packages);
    expect(installed.map(([path]) => path)).toContain("node_modules/pipe-adverbs");
    const faulty = installed.filter(
      ([path, entry]) => path.includes("@pipe-adverbs") || entry.hasInstallScript,
    );
    expect(faulty.map(([path]) => path)).toEqual([]);
  });

  test("holds each file that its manual links to", () => {
    const root = project.path("node_modules/pipe-adverbs");
    const pages = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".md"));
    expect(pages).toEqual(expect.arrayContaining(["README.md", "docs/setup.md", "examples/README.md"]));
    const broken = pages.flatMap((page) => {
      const prose = readFileSync(join(root, page), "utf8").replace(/^```[^]*?^```$|`[^`\n]*`/gm, "");
      return [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)]
        .filter(([, path]) => !existsSync(join(root, dirname(page), path)))
        .map(([, path]) => `${page}: ${path}`);
    });
    expect(broken).toEqual([]);
  });
});

describe("beside old tools", () => {
  let project;
  beforeAll(() => {
    const tools = ["prettier@2.8.8", "eslint@8.57.1", "typescript@5.8.3", "typescript-eslint@7"];
    project = installProject([...tools, "@babel/core@7.12.17", "@babel/parser@7.12.17"]);
    mustRun(project, `npm install --prefer-offline --no-audit --strict-peer-deps ${TARBALL}`);
    project.write({ "a.ts": "console.log(2 as number |@maybe> % + 1);\nexport {};" });
  });

  test("it installs, and what needs none of them works", () => {
    mustRun(project, "npm ls --all");
    expect(mustRun(project, "node --import pipe-adverbs/register a.ts")).toBe("3\n");
    expect(mustRun(project, `node --print require("pipe-adverbs/vite")().name`)).toContain("pipe-adverbs");
  });

  test.each([
    ["prettier --plugin pipe-adverbs/prettier a.ts", /needs prettier 3 or later.*2\.8\.8/],
    [`node --eval require("pipe-adverbs/eslint")`, /needs eslint 9 or later.*8\.57\.1/],
    ["pipe-tsc --noEmit a.ts", /5\.9.*5\.8\.3/],
    [`node --eval require("@babel/core").transform("",{plugins:["pipe-adverbs/babel"]})`, /7\.25.*7\.12\.17/],
  ])("%s says which version it needs", (command, message) => {
    expect(() => mustRun(project, command)).toThrow(message);
  });
});

// A peer range of any of our dependencies would do the same harm as one of our own.
test.each(["7.0.2", "6.0.0-beta"])(
  "it installs beside TypeScript %s, and leaves that in place",
  (version) => {
    const project = installProject(["--package-lock-only", `typescript@${version}`]);
    mustRun(
      project,
      `npm install --package-lock-only --prefer-offline --no-audit --strict-peer-deps ${TARBALL}`,
    );
    const listed = mustRun(project, "npm ls --all --package-lock-only").match(/(?<= typescript@)\S+/g);
    expect(new Set(listed)).toEqual(new Set([version]));
  },
);

test("it installs from a git URL", () => {
  // A repository of the working tree, so that changes not yet committed are tested too.
  const repository = projectAt(tools.path("repository"));
  const listing = projectAt(ROOT).run("git", [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ]);
  for (const file of listing.stdout.split("\0").filter((file) => file && existsSync(`${ROOT}/${file}`))) {
    cpSync(`${ROOT}/${file}`, repository.path(file));
  }
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "--message", "Test"]]) {
    expect(repository.run("git", args)).toMatchObject({ status: 0 });
  }
  expectToWork(installProject([`git+${pathToFileURL(repository.path())}`]), ROOT_NAMES);
});

test("the scoped packages work side by side", () => {
  expect(scopedTarballs).toHaveLength(WORKSPACES.length);
  const project = installProject([...scopedTarballs, "eslint@10", "prettier@3", "typescript@6.0"]);
  expectToWork(project, { plugin: "@pipe-adverbs/transform", register: "@pipe-adverbs/register" });
  const entries = WORKSPACES.flatMap(({ name, exports }) =>
    Object.keys(exports).map((path) => name + path.slice(1)),
  );
  const loadAll = entries
    .filter((entry) => !entry.endsWith("/cli"))
    .map((entry) => `require("${entry}");`)
    .join("");
  expect(project.run("node", ["--eval", loadAll])).toMatchObject({ status: 0, output: "" });
});

test.each([
  ["publint", ["run", "--strict"]],
  ["attw", ["--format", "table-flipped"]],
])("%s finds no fault in any tarball", (tool, args) => {
  const results = [TARBALL, ...scopedTarballs].map((tarball) => tools.run(tool, [...args, tarball]));
  expect(results.filter(({ status }) => status !== 0).map(({ output }) => output)).toEqual([]);
});
