// Real Jest, with our plugin alone in the Babel config.
const { linkedProject } = require("../support/project");

const project = linkedProject({
  "babel.config.json": { plugins: ["pipe-adverbs/babel"] },
  "a.js": "",
  "b.js": "",
});
afterAll(project.remove);

const jestOn = (...args) => project.run("jest", ["-i", "--cacheDirectory", project.path(".cache"), ...args]);

test("CommonJS tests run, and hoisted mocks find the runtime", () => {
  const mocked = (mock) => `${mock};\ntest("mock", () => expect(require("./a")).toBe(2));`;
  project.write({
    "plain.test.js": `test("adverb", () => expect(1 |@maybe> % + 1).toBe(2));`,
    "first.test.js": mocked(`jest.mock("./a", () => 1 |@maybe> % + 1).mock("./b")`),
    "last.test.js": mocked(`jest.unmock("./b").mock("./a", () => 1 |@Adverb.maybe> % |> % + 1)`),
    "both.test.js": mocked(
      `jest.mock("./b", () => 1 |@maybe> %).mock("./a", () => [...([2] |@each> [%])][0])`,
    ),
    "path.test.js": mocked(`jest.mock("a" |@maybe> "./" + % |> %, () => 2)`),
  });
  expect(jestOn().output).toContain("5 passed, 5 total");
});

describe("coverage", () => {
  const OWN = "function own(input, body) {\n  if (input) return body(input);\n  return 0;\n}\n";
  const FILES = {
    awaits: [`${OWN}exports.run = async (n) => n |@own> await %;`, []],
    both: [`${OWN}exports.run = async (n) => (n ? n |@own> await % : n |@own> %.never);`, [5]],
    arrow: [
      "const own = (input, body) =>\n  input ? body(input) : 0;\nexports.run = async (n) => n |@own> await %;",
      [],
    ],
    missed: [`${OWN}exports.run = async () => 1 |@own> await %;`, [2, 3]],
    skipped: ["exports.run = () => null\n  |@maybe> %.a\n  |@maybe> %.b;", [2, 3]],
    second: ["exports.run = () => ({})\n  |@maybe> %.a\n  |@maybe> %.b;", [3]],
    beforeStep: [
      "exports.run = () => null\n  /* istanbul ignore next */\n  |@maybe> %.a\n  |@maybe> %.b;",
      [],
    ],
    beforeBody: ["exports.run = () => null |@maybe>\n  /* istanbul ignore next */ f(% ? 1 : 2);", []],
    beforeAll: ["exports.run = () => /* istanbul ignore next */ null\n  |@maybe> %.a;", []],
    beforePlain: ["exports.run = () => (1) /* istanbul ignore next */ |> String(% ? 1 : 2);", []],
    beforeAwait: [
      "exports.run = async () => null |@maybe> /* istanbul ignore next */ f(await % ? 1 : 2);",
      [],
    ],
    inOwn: [
      "function own(input, body) {\n  /* istanbul ignore next */\n  if (!body) throw 1;\n  return body(input);\n}\nexports.run = async (n) => n |@own> await %;",
      [],
    ],
    loop: [
      "exports.run = () => {\n  for (const n of [1]\n    |@each> % > 1 ? [%] : []\n    |@each> [% * 2])\n    n.never();\n};",
      [3, 4, 5],
    ],
    spread: ["exports.run = (n) => [...([n]\n  |@each> % ? [%] : []\n  |@each> [%, %])];", []],
    stream: [
      "exports.run = async () => {\n  for await (const n of []\n    |@asyncEach> [%]\n    |@asyncEach> [%]);\n};",
      [3, 4],
    ],
  };

  let coverage;
  beforeAll(() => {
    for (const [name, [source]] of Object.entries(FILES)) project.write({ [`lib/${name}.js`]: source });
    project.write({
      "lib.spec.js": `test.each(${JSON.stringify(Object.keys(FILES))})("%s", async (name) => {
        for (const n of [0, 1]) await require("./lib/" + name).run(n);
      });`,
    });
    expect(jestOn("lib.spec", "--coverage", "--coverageReporters=json")).toMatchObject({ status: 0 });
    coverage = JSON.parse(project.read("coverage/coverage-final.json"));
  });

  test.each(Object.keys(FILES))("%s", (name) => {
    const { s, statementMap, f, fnMap, b, branchMap } = coverage[project.path(`lib/${name}.js`)];
    const missed = (counts, places) =>
      Object.keys(counts).flatMap((id) =>
        [counts[id]].flat().includes(0) ? [places[id].loc ?? places[id]] : [],
      );
    const places = [...missed(s, statementMap), ...missed(f, fnMap), ...missed(b, branchMap)];
    const lines = [...new Set(places.map(({ start }) => start.line))].sort();
    expect(lines).toEqual(FILES[name][1]);
  });
});
