// The Babel, webpack and Jest recipes of docs/setup.md, for any project that has those tools.
const { runInNewContext } = require("node:vm");
const { filesIn } = require("../support/docs");

const SOURCES = {
  "src/orders.ts": `type User = { orders: { items: string[] }[] };

export const itemsOf = (user?: User) =>
  user |@maybe> %.orders |@each: order> order.items;

export const sizeOf = (n?: number) =>
  n |@maybe>
    % * 2;

export const failNow = () => "" |@maybe> new URL(%);

export const failLater = async () =>
  [""] |@each: text> await text
  |> new URL(%);
`,
  "src/index.js": `import { failLater, failNow, itemsOf } from "./orders";

console.log({ orders: [{ items: ["a", "b"] }, { items: ["c"] }] } |> itemsOf(%) |> Array.from(%).join());
Promise.resolve().then(failNow).catch(console.error).then(failLater).catch(console.error);
`,
};

/** The two `new URL` calls above. */
const THROW_SITES = ["orders.ts:10:42", "orders.ts:14:6"];

function throwSites(output) {
  return [...output.matchAll(/Invalid URL[^]*?(orders\.ts:\d+:\d+)/g)].map(([, site]) => site);
}

function testRecipes(getProject) {
  let project;
  beforeAll(() => {
    project = getProject();
    project.write({ ...filesIn("docs/setup.md"), ...SOURCES });
  });

  function expectToRun(...args) {
    const { stdout, stderr } = project.run("node", args);
    expect([stdout, throwSites(stderr)]).toEqual(["a,b,c\n", THROW_SITES]);
  }

  test("@babel/cli compiles a folder, with source maps", () => {
    // Babel 8 leaves ES modules as they are, and Node wants their extensions.
    project.write({ "src/main.js": SOURCES["src/index.js"].replace("./orders", "./orders.js") });
    const build = project.run("babel", [
      "src",
      "--extensions",
      ".js,.ts",
      "--out-dir",
      "lib",
      "--source-maps",
    ]);
    expect(build).toMatchObject({ status: 0 });
    expectToRun("--enable-source-maps", "lib/main.js");
  });

  test("a plain script runs after the global runtime's script", () => {
    project.write({
      "global.json": { plugins: [["pipe-adverbs/babel", { runtime: "global" }]] },
      "script.js": "(async () => [1, 2] |@each> [await %, %])().then(done);",
    });
    const { stdout } = project.run("babel", ["script.js", "--config-file", "./global.json"]);
    const runtime = project.read("node_modules/pipe-adverbs/dist/runtime-global.min.js");
    const result = new Promise((done) => runInNewContext(runtime + stdout, { done }));
    return expect(result.then((values) => [...values])).resolves.toEqual([1, 1, 2, 2]);
  });

  function webpack(overrides = {}) {
    const build = `const config = { ...require("./webpack.config.js"), ...${JSON.stringify(overrides)} };
      require("webpack")(config, (error, stats) => console.log(error ?? stats.toString("errors-warnings")));`;
    expect(project.run("node", ["--eval", build]).output).toBe("webpack compiled successfully\n");
  }

  test("webpack builds a bundle that runs, with source maps", () => {
    webpack();
    expectToRun("--enable-source-maps", "dist/main.js");
  });

  test("webpack builds a minified bundle that runs", () => {
    webpack({ mode: "production" });
    expect(project.run("node", ["dist/main.js"])).toMatchObject({ status: 0, stdout: "a,b,c\n" });
  });

  test("register runs the sources, with source maps", () => {
    expectToRun("--import", "pipe-adverbs/register", "src/index.js");
  });

  function jest(name, source, ...args) {
    const file = `src/${name}`;
    project.write({ [file]: source });
    const result = project.run("jest", [
      file,
      "--ci=false",
      "--cacheDirectory",
      project.path(".cache"),
      ...args,
    ]);
    return { ...result, source: project.read(file) };
  }

  test("Jest's stack traces name the original line and column", () => {
    const source = `import { failLater, failNow } from "./orders";
      test("now", failNow);
      test("later", failLater);`;
    expect(throwSites(jest("traces.test.js", source).output)).toEqual(THROW_SITES);
  });

  test("Jest runs tests with adverbs, and reports a body that never ran as uncovered", () => {
    const source = `import { failLater, failNow, itemsOf, sizeOf } from "./orders";
      test("all but one body", async () => {
        expect({ orders: [{ items: ["a"] }] } |@maybe> itemsOf(%) |> Array.from(%)).toEqual(["a"]);
        expect(sizeOf()).toBeUndefined();
        expect(failNow).toThrow();
        await (failLater() |> expect(%).rejects.toThrow());
      });`;
    const { status, output } = jest("coverage.test.ts", source, "--coverage", "--coverageReporters=text");
    expect(output).toMatch(/^ orders\.ts .*\| 8 +$/m);
    expect(status).toBe(0);
  });

  test("with the plugin alone, Jest runs CommonJS tests, and hoisted mocks find the runtime", () => {
    const mocked = (mock) => `${mock};\ntest("mock", () => expect(require("./a")).toBe(2));`;
    const files = {
      "jest.config.json": {},
      "babel.config.json": { plugins: ["pipe-adverbs/babel"] },
      "a.js": "",
      "b.js": "",
      "adverb.test.js": `test("adverb", () => expect(1 |@maybe> % + 1).toBe(2));`,
      "first.test.js": mocked(`jest.mock("./a", () => 1 |@maybe> % + 1).mock("./b")`),
      "last.test.js": mocked(`jest.unmock("./b").mock("./a", () => 1 |@Adverb.maybe> % |> % + 1)`),
      "both.test.js": mocked(
        `jest.mock("./b", () => 1 |@maybe> %).mock("./a", () => [...([2] |@each> [%])][0])`,
      ),
      "path.test.js": mocked(`jest.mock("a" |@maybe> "./" + % |> %, () => 2)`),
      "block.test.js": mocked(`jest.mock("./a", () => [...in @Iterator { yield 2; }][0])`),
      "checks.test.js": mocked(`jest.mock("./a", () => in @maybe { const n =* 1; return n + 1; })`),
    };
    for (const [name, content] of Object.entries(files)) project.write({ [`alone/${name}`]: content });
    const args = ["-i", "--config", "alone/jest.config.json", "--cacheDirectory", project.path(".cache")];
    expect(project.run("jest", args).output).toContain("7 passed, 7 total");
  });

  const withoutPrettier = ["--config", JSON.stringify({ prettierPath: null })];

  test.each([
    ["plain.test.js", withoutPrettier],
    ["plain.test.ts", withoutPrettier],
    ["prettier.test.js", []],
    ["prettier.test.ts", []],
  ])("Jest writes an inline snapshot beside pipes in %s", (name, args) => {
    project.write({ ".prettierrc": { plugins: ["pipe-adverbs/prettier"] } });
    const before = `test("snapshot", () => {
  const double = 2 |@maybe: n> n * %;
  expect(double |@maybe> % + 1).toMatchInlineSnapshot();
  double |> expect(% % 3).toMatchInlineSnapshot();
});
`;
    const written = jest(name, before, ...args);
    expect(written.output).toContain("2 snapshots written");
    expect(written.source).toBe(
      before.replace("Snapshot()", "Snapshot(`5`)").replace("Snapshot()", "Snapshot(`1`)"),
    );
  });
}

module.exports = { testRecipes };
