const { fromFragment, toFragment } = require("../src/page/link");

// A link as format 2 wrote it. People have saved such links, so never make this one again.
const RELEASED = "#language=ts&optimize=false&code=Y29uc3QgZ3LDtsOfZSA9ICLDqT8-IiB8PiAlLmxlbmd0aDsK";
const SOURCE = { code: 'const größe = "é?>" |> %.length;\n', language: "ts", optimize: false };

const open = (link) => fromFragment(new URLSearchParams(link.slice(1)));

test("a released link opens whole", () => {
  expect(open(RELEASED)).toEqual(SOURCE);
});

test("a new link holds the code and its settings", () => {
  expect(open(toFragment(SOURCE))).toEqual(SOURCE);
});
