const { readdirSync } = require("node:fs");
const { ROOT, linkedProject, projectAt } = require("../support/project");

const repository = projectAt(ROOT);
const project = linkedProject();
afterAll(project.remove);

// Compiled once, through the root babel.config.json, as a compiler in every process would be slow.
beforeAll(() => {
  const build = repository.run("babel", ["examples", "-x", ".ts", "--out-dir", project.path("examples")]);
  if (build.status !== 0) throw new Error(build.output);
});

const runExample = (name, ...args) => project.run("node", [`examples/${name.replace(/ts$/, "js")}`, ...args]);

const numbered = readdirSync(repository.path("examples")).filter((name) => /^\d/.test(name));
const libraries = readdirSync(repository.path("examples/libraries")).map((name) => `libraries/${name}`);

test.each([...numbered, ...libraries])("%s prints what its comments say", (name) => {
  const comments = repository.read(`examples/${name}`).matchAll(/\/\/ => (.*)/g);
  const lines = [...comments].map(([, line]) => `${line}\n`);
  expect(lines).not.toEqual([]);
  expect(runExample(name)).toMatchObject({ output: lines.join(""), status: 0 });
});

describe("the grammars' commands", () => {
  const onFile = (example, content) => {
    project.write({ input: content });
    return runExample(`${example}/main.ts`, "input");
  };

  test.each([
    ["json", "sample.json", '[0,1,2,{"hello":"goodbye"}]\n'],
    ["blocks", "sample.txt", '["A",["B",["C"]],["D"]]\n'],
  ])(
    "%s reads its sample, also with a byte-order mark, CRLF and no final newline",
    (example, sample, output) => {
      const text = repository.read(`examples/${example}/${sample}`);
      expect(onFile(example, text)).toMatchObject({ output, status: 0 });
      const fromWindows = `\ufeff\r\n${text.trimEnd().replace(/\r?\n/g, "\r\n")}`;
      expect(onFile(example, fromWindows)).toMatchObject({ output, status: 0 });
    },
  );

  test("UTF-16 is read in both byte orders", () => {
    const bytes = Buffer.from('\ufeff["é"]', "utf16le");
    expect(onFile("json", bytes).output).toBe('["é"]\n');
    expect(onFile("json", bytes.swap16()).output).toBe('["é"]\n');
  });

  test.each([
    ["json", "\ufeff[1,]", 'input:1:4: Expected a value, but found "]".'],
    ["blocks", "START A\r\nEND B", 'input:2:5: Expected the name of an open block, but found "B".'],
    ["json", Buffer.from('["é"]', "latin1"), "input: The file is not UTF-8 text. Save it as UTF-8."],
    ["json", Buffer.from("[]", "utf16le"), "input: The file is not UTF-8 text. Save it as UTF-8."],
  ])("%s explains bad input %#", (example, content, message) => {
    expect(onFile(example, content)).toMatchObject({ stdout: "", stderr: `${message}\n`, status: 1 });
  });

  test("a file must be named", () => {
    expect(runExample("json/main.ts")).toMatchObject({ stderr: "Name one file to parse.\n", status: 2 });
  });
});

describe("the lock report", () => {
  test("reads this repository's lockfile by default", () => {
    project.write({ "package-lock.json": repository.read("package-lock.json") });
    const entries = Object.entries(JSON.parse(project.read("package-lock.json")).packages);
    const { length } = entries.filter(([folder, { link }]) => folder.includes("node_modules/") && !link);
    const { output, status } = runExample("lock-report.ts");
    expect(output).toMatch(new RegExp(`^${length} locked packages`));
    expect(status).toBe(0);
  });

  test("gives the right figures for a known project", () => {
    const packages = {
      "": { name: "known", dependencies: { a: "1" } },
      "packages/own": { version: "1.0.0" },
      "node_modules/own": { link: true },
      "node_modules/a": { version: "1.0.0", license: "ISC", dependencies: { b: "1", "@s/c": "1" } },
      "node_modules/b": { version: "1.0.0", license: "MIT", dependencies: { "@s/c": "2" } },
      "node_modules/@s/c": { version: "1.0.0", license: { type: "MIT" }, dev: true },
      "node_modules/b/node_modules/@s/c": { version: "2.0.0", optional: true, hasInstallScript: true },
    };
    project.write({
      "known/package-lock.json": { packages },
      "known/node_modules/a/package.json": { version: "1.0.0" },
      "known/node_modules/b/package.json": { version: "1.1.0" },
    });
    expect(runExample("lock-report.ts", "known/package-lock.json").output).toBe(
      `4 locked packages, 1 of them for development only

Licenses
  MIT: 2
  ISC: 1
  none stated: 1

Needed by the most packages
  @s/c: 2
  b: 1

Locked at several versions
  @s/c: 1.0.0, 2.0.0

With install scripts
  @s/c 2.0.0

Not installed as locked
  node_modules/b: locked 1.0.0, found 1.1.0
  node_modules/@s/c: locked 1.0.0, found nothing
`,
    );
  });

  test("refuses a lockfile from before npm 7", () => {
    project.write({ "old.json": { lockfileVersion: 1, dependencies: {} } });
    const stderr = expect.stringContaining('old.json: It has no "packages"');
    expect(runExample("lock-report.ts", "old.json")).toMatchObject({ stdout: "", stderr, status: 1 });
  });
});
