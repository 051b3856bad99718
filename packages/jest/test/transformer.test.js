// The transformer before small fake ones. test/installed/jest.test.js has the real ones.
const { SourceMap } = require("node:module");
const { createTransformer } = require("@pipe-adverbs/jest");
const { linkedProject } = require("../../../test/support/project");
const { transformerIn } = require("./support");

const PIPED = "const a = 1;\nconst b = a |@maybe> fail(%);\n";

const FAKES = {
  "same.js": "exports.process = (code, _, options) => ({ code, options: options.transformerConfig });",
  "keyed.js": `exports.createTransformer = (options) => ({
      options,
      getCacheKey() { return this.options.key(); },
      process: (code) => ({ code }),
    });`,
  // It indents each line, and maps each column.
  "mapping.js": `const { encode } = require("@jridgewell/sourcemap-codec");
    exports.__esModule = true;
    exports.default = { createTransformer: ({ form }) => ({ process(text, file) {
      const lines = text.split("\\n");
      const mappings = encode(lines.map((line, row) => [...line].map((_, column) => [column + 2, 0, row, column])));
      const map = { version: 3, sources: [file], sourcesContent: [text], names: [], mappings };
      const [code, json] = [lines.map((line) => "  " + line).join("\\n"), JSON.stringify(map)];
      if (form !== "inline") return { code, map: form === "json" ? json : map };
      return { code: code + "\\n//# source" + "MappingURL=data:application/json;base64," + btoa(json) + "\\n" };
    } }) };`,
  "later.js": "exports.createTransformer = async () => ({ process: (code) => ({ code }) });",
  "only-async.js": "exports.processAsync = async (code) => ({ code });",
  "empty.js": "",
};

let project;
beforeAll(() => void (project = linkedProject(FAKES)));
afterAll(() => project.remove());

const before = (transformer, options) => transformerIn(project, { transformer, ...options });

test.each([
  [{ useESM: true }, /no option "useESM".*"transformer", "topicToken".*\["name", \{ "useESM"/],
  [{ topicToken: "?" }, /"topicToken" must be one of/],
  [{ transformer: {} }, /must be "name" or \["name", options\], but is \{\}/],
  [{ transformer: ["a", {}, {}] }, /must be "name" or/],
])("refuses the options %j", (options, message) => {
  expect(() => createTransformer(options)).toThrow(message);
});

test.each([
  ["missing", /cannot find the transformer "missing" from .*app/],
  ["./empty.js", /"\.\/empty\.js" is no Jest transformer/],
  ["./later.js", /loads asynchronously.*absolute path/],
  ["./only-async.js", /has only `processAsync`/],
])("explains why it cannot run %s", (name, message) => {
  expect(() => before(name).process(PIPED)).toThrow(message);
});

test.each(["./same.js", "./same", "<rootDir>/same.js"])("finds %s in the project", (name) => {
  expect(before(name).process(PIPED).code).not.toContain("|@");
});

test("finds Jest's own babel-jest where the project cannot see it", () => {
  const [jest, cli, config] = ["jest", "jest-cli", "jest-config"].map((name) => `node_modules/${name}/`);
  project.write({
    [`strict/${jest}index.js`]: "",
    [`strict/${jest}${cli}index.js`]: "",
    [`strict/${jest}${cli}${config}index.js`]: "",
    [`strict/${jest}${cli}${config}node_modules/babel-jest/index.js`]: `exports.process = () => ({ code: "own" });`,
  });
  const strict = { path: (...parts) => project.path("strict", ...parts) };
  expect(transformerIn(strict, {}).process("").code).toBe("own");
});

test.each([
  ["a.js", "const a = 1;"],
  ["a.js", 'const a = "|>";'],
  ["a.js", "const = ;"],
  ["a.md", "a |> b"],
])("hands over %s with %j, and the next one's options, as they are", (filename, code) => {
  expect(before(["./same.js", { n: 1 }]).process(code, { filename })).toEqual({ code, options: { n: 1 } });
});

test("takes the shared options", () => {
  const { code } = before("./same.js", { topicToken: "^^", runtime: "global" }).process("1 |@maybe> ^^;");
  expect(code).toContain("Adverb.maybe(1,");
});

test("names the file and line of a mistake", () => {
  expect(() => before("./same.js").process("\n1 |> 2;")).toThrow(/a\.js: .*\(2:5\)/);
});

test.each([
  ["a.js", false, /^var \{ maybe \} =/],
  ["a.js", true, /^import \{ maybe \}/],
  ["a.cjs", true, /^var \{ maybe \} =/],
])("in %s, with supportsStaticESM %s, loads the runtime in the file's form", (filename, esm, start) => {
  expect(before("./same.js").process(PIPED, { filename, supportsStaticESM: esm }).code).toMatch(start);
});

test("leaves a string that looks like a load of the runtime", () => {
  const string = `'require("pipe-adverbs/runtime")'`;
  expect(before("./same.js").process(`${string} |@maybe> %;`).code).toContain(string);
});

describe.each([
  ["an object", ["./mapping.js", { form: "object" }]],
  ["JSON", ["./mapping.js", { form: "json" }]],
  ["a comment", ["./mapping.js", { form: "inline" }]],
  ["missing, as nothing changed", "./same.js"],
])("where the next map is %s", (_, next) => {
  test.each(["process", "processAsync"])("%s gives one map, to the source", async (method) => {
    const { code, map } = await before(next)[method](PIPED);
    const lines = code.split("\n");
    const line = lines.findIndex((text) => text.includes("fail("));
    expect(new SourceMap(map).findEntry(line, lines[line].indexOf("fail("))).toMatchObject({
      originalSource: project.path("a.js"),
      originalLine: 1,
      originalColumn: 21,
    });
    expect(map.sourcesContent).toEqual([PIPED]);
    expect([...code.matchAll(/base64,(.*)/g)].map(([, data]) => JSON.parse(atob(data)))).toEqual([map]);
  });
});

test("the cache's key changes with each thing that shapes the output, and with nothing else", () => {
  const keyed = (key) => ["./keyed.js", { key: () => key }];
  const keys = () => [
    before("./same.js").key(PIPED),
    before("./same.js").key(`${PIPED};`),
    before("./same.js").key(PIPED, { filename: "b.js" }),
    before("./same.js").key(PIPED, { instrument: true }),
    before("./same.js").key(PIPED, { supportsStaticESM: true }),
    before("./same.js").key(PIPED, { collectCoverage: true, coverageProvider: "v8" }),
    before("./same.js").key(PIPED, { configString: "other" }),
    before("./same.js", { optimize: false }).key(PIPED),
    before(["./same.js", { only: /a/ }]).key(PIPED),
    before(["./same.js", { only: /b/ }]).key(PIPED),
    before(keyed("one")).key(PIPED),
    before(keyed("two")).key(PIPED),
  ];
  expect(new Set(keys()).size).toBe(keys().length);
  expect(keys()).toEqual(keys());
});

test("the cache's key changes with the next one's version and code", () => {
  const keyWith = (files) => {
    project.write(files);
    let key;
    jest.isolateModules(() => {
      key = require("./support").transformerIn(project, { transformer: "next" }).key(PIPED);
    });
    return key;
  };
  const [manifest, main] = ["node_modules/next/package.json", "node_modules/next/dist/index.js"];
  const keys = [
    keyWith({ [manifest]: { version: "1.0.0", main: "dist/index.js" }, [main]: FAKES["same.js"] }),
    keyWith({ [manifest]: { version: "1.0.1", main: "dist/index.js" } }),
    keyWith({ [main]: `${FAKES["same.js"]};` }),
  ];
  expect(new Set(keys).size).toBe(3);
  expect(keyWith({})).toBe(keys[2]);
});

test("in Jest, the next one may be an ES module that is slow to load, or has only async methods", () => {
  const next = (name) => ["pipe-adverbs/jest", { transformer: `<rootDir>/${name}.mjs` }];
  const tests = 'test("a pipe", () => expect([...([1] |@each> [%, %])]).toEqual([1, 1]));';
  project.write({
    "jest.config.json": {
      testMatch: ["**/*.test.*js"],
      transform: { "test\\.cjs$": next("slow"), "test\\.mjs$": next("async") },
    },
    "slow.mjs":
      "await 0; export default { createTransformer: async () => ({ process: (code) => ({ code }) }) };",
    "async.mjs": `export default { getCacheKeyAsync: async () => "key", processAsync: async (code) => ({ code }) };`,
    "a.test.cjs": tests,
    "b.test.mjs": tests,
  });
  const env = { NODE_OPTIONS: "--experimental-vm-modules" };
  expect(project.run("jest", ["-i", "--cacheDirectory=.cache"], env).output).toContain("2 passed, 2 total");
});
