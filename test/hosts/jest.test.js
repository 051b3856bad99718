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
