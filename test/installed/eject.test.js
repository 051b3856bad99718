const { cpSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { validCases } = require("../support/conformance");
const { filesIn } = require("../support/docs");
const { ROOT } = require("../support/project");
const { TARBALL, installProject } = require("./support/project");

const PASSES = { status: 0, output: "" };

let project;
beforeAll(() => {
  project = installProject([TARBALL, "typescript@6", "@types/node@20"], { type: "module" });
});

const eject = (...paths) =>
  expect(project.run("pipe-adverbs", ["eject", ...paths])).toMatchObject({ status: 0 });

test("the manual's sample", () => {
  const { "before.ts": before, "after.ts": after } = filesIn("docs/eject.md");
  project.write({ "src/city.ts": before });
  eject("src");
  expect(project.read("src/city.ts")).toBe(after);
});

test("the conformance cases run on plain Node", () => {
  const cases = validCases.filter(({ ts, jsx, decorators }) => !ts && !jsx && !decorators);
  const sources = cases.map(({ source }) =>
    source
      .replaceAll("@pipe-adverbs/runtime", "pipe-adverbs/runtime")
      .replace(/\/must be iterable.*\//, "TypeError"),
  );
  project.write({
    ...Object.fromEntries(sources.map((source, index) => [`cases/${index}.js`, source])),
    "run.js": `
      import assert from "node:assert/strict";
      Object.assign(globalThis, {
        assert,
        later: (value) => new Promise((resolve) => setTimeout(resolve, 1, value)),
        opaque: (value) => value,
        async collect(items) { const all = []; for await (const item of items) all.push(item); return all; },
      });
      let passed = 0;
      for (; passed < ${cases.length}; passed++) await import(\`./cases/\${passed}.js\`);
      console.log(String(passed));`,
  });
  eject("cases");
  expect(project.run("node", ["run.js"])).toMatchObject({ status: 0, output: `${cases.length}\n` });
});

test("the examples pass tsc, and print what they did", () => {
  // That folder imports libraries which this project does not install.
  const filter = (path) => !path.endsWith("libraries");
  cpSync(join(ROOT, "examples"), project.path("examples"), { recursive: true, filter });
  const programs = readdirSync(project.path("examples")).filter((file) => /^\d/.test(file));
  const runAll = () =>
    programs.map((file) => project.run("node", ["--import", "pipe-adverbs/register", `examples/${file}`]));
  const before = runAll();
  expect(before.map(({ status }) => status)).toEqual(programs.map(() => 0));
  expect(project.run("tsc", ["--project", "examples"]).status).not.toBe(0);

  eject("examples");
  expect(project.run("tsc", ["--project", "examples"])).toMatchObject(PASSES);
  expect(runAll()).toEqual(before);
});

test.each(["cts", "mts"])("a .%s file with helpers passes tsc, and its output runs", (extension) => {
  const file = `formats/a.${extension}`;
  project.write({
    [file]: `
      const box = <T, R>(input: T, body: (topic: T) => R): R[] => [body(input)];
      async function main(adverb: typeof box | null) {
        const sum = await in @Promise { const a =* 1 and b =* 2; return a + b; };
        console.log(JSON.stringify([sum |@adverb> % + 1, sum |@box> await %, sum |@maybe> %]));
      }
      main(null);`,
  });
  eject(file);
  const flags = ["--strict", "--module", "nodenext", "--verbatimModuleSyntax", "--outDir", "out"];
  expect(project.run("tsc", [...flags, file])).toMatchObject(PASSES);
  expect(project.run("node", [`out/a.${extension.replace("t", "j")}`]).output).toBe("[4,[3],3]\n");
});
