const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const fc = require("fast-check");
const { parse, ParseError } = require("pipe-adverbs/combinators");
const { $document } = require("../../examples/json/grammar.ts");
const { ROOT } = require("../support/project");

const REFUSED = Symbol("refused");

function byGrammar(text) {
  try {
    return parse($document, text);
  } catch (error) {
    if (error instanceof ParseError) return REFUSED;
    throw error;
  }
}

function byJsonParse(text) {
  try {
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : REFUSED;
  } catch {
    return REFUSED;
  }
}

/** Tells apart what JSON.stringify alone would not (-0, Infinity, a stray marker), and keeps key order. */
const fingerprint = (value) =>
  JSON.stringify(value, (_, part) =>
    typeof part === "object" ? part : `${typeof part} ${Object.is(part, -0) ? "-0" : String(part)}`,
  );

function expectAgreement(text) {
  const expected = byJsonParse(text);
  expect(fingerprint(byGrammar(text))).toBe(fingerprint(expected));
  return expected;
}

test("$document gives a value and the remainder", () => {
  expect($document('[ 0, 1, 2, { "hello": "goodbye" }]')).toStrictEqual({
    value: [0, 1, 2, { hello: "goodbye" }],
    remainder: "",
  });
});

test.each([
  '[null, [null], {"a": null}, false, 0, ""]',
  "[-0, -0.0, 0e0, 1E+2, 1e-2, 1e999, 5e-324, 0.1, 9007199254740993, 123456789012345678901234567890]",
  String.raw`["\"\\\/\b\f\n\r\t", "\u0000\u00e9\uD83D\ude00\ud800"]`,
  '["é😀\u2028\x7f"]',
  '{"b": 1, "a": 2, "b": 3, "1": 4, "": 5, "constructor": 6}',
  ' \t\r\n{ "a" : [ ] , "b" : { } } \r\n',
])("accepts %s", (text) => {
  expect(expectAgreement(text)).not.toBe(REFUSED);
});

test("__proto__ is an ordinary key", () => {
  const value = parse($document, '{"__proto__": {"polluted": true}}');
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.entries(value)).toEqual([["__proto__", { polluted: true }]]);
});

test.each([
  ["", 1, 1, 'Expected "[" or "{", but found the end of the text.'],
  ["null", 1, 1, 'Expected "[" or "{", but found "n".'],
  ["[1,]", 1, 4, 'Expected a value, but found "]".'],
  ["[1 2]", 1, 4, 'Expected "," or "]", but found "2".'],
  ["[01]", 1, 3, 'Expected "," or "]", but found "1".'],
  ["[-]", 1, 3, 'Expected a digit, but found "]".'],
  ["[1.]", 1, 4, 'Expected a digit, but found "]".'],
  ["[1e+", 1, 5, "Expected a digit, but found the end of the text."],
  ["[tru]", 1, 2, 'Expected a value or "]", but found "t".'],
  ['["a\n"]', 1, 4, `Expected a printable character or '"', but found "\\n".`],
  ['["\\x"]', 1, 4, 'Expected an escape letter, but found "x".'],
  ['["\\u12g4"]', 1, 7, 'Expected a hexadecimal digit, but found "g".'],
  ["{a: 1}", 1, 2, 'Expected a key in double quotes or "}", but found "a".'],
  ['{\r\n  "a": 1,\r\n  "b" 2\r\n}', 3, 7, 'Expected ":", but found "2".'],
  ["[] []", 1, 4, 'Expected the end of the text, but found "[".'],
])("refuses %j", (text, line, column, reason) => {
  expect(() => parse($document, text)).toThrow(`Line ${line}, column ${column}: ${reason}`);
});

describe("agrees with JSON.parse", () => {
  function* manifestsIn(folder) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.isDirectory()) yield* manifestsIn(join(folder, entry.name));
      else if (entry.name === "package.json") yield join(folder, entry.name);
    }
  }

  test("on the lockfile and every package.json in node_modules", () => {
    const files = [join(ROOT, "package-lock.json"), ...manifestsIn(join(ROOT, "node_modules"))];
    expect(files.length).toBeGreaterThan(100);
    for (const file of files) expectAgreement(readFileSync(file, "utf8"));
  });

  // Generated as text, since JSON.stringify writes only one of the spellings of a value.
  const space = fc.constantFrom("", "", " ", "\t", "\r\n");
  const spaced = (text) => fc.tuple(space, text, space).map((parts) => parts.join(""));
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,20})?([eE][+-]?\d{1,3})?$/);
  const string = fc.oneof(
    fc.stringMatching(/^"([a-z é]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}){0,6}"$/),
    fc.string({ unit: "binary", maxLength: 4 }).map((text) => JSON.stringify(text)),
    fc.constantFrom('"__proto__"', '"a"', '"0"'),
  );
  const list = (open, item, close) =>
    fc.tuple(fc.array(item, { maxLength: 4 }), space).map(([items, gap]) => open + items + gap + close);
  const { document } = fc.letrec((tie) => ({
    scalar: spaced(fc.oneof(number, string, fc.constantFrom("true", "false", "null"))),
    value: fc.oneof({ maxDepth: 4 }, tie("scalar"), tie("document")),
    member: fc.tuple(spaced(string), tie("value")).map((parts) => parts.join(":")),
    document: spaced(fc.oneof(list("[", tie("value"), "]"), list("{", tie("member"), "}"))),
  }));

  test("on generated documents", () => {
    const accepted = (text) => expectAgreement(text) !== REFUSED;
    fc.assert(fc.property(document, accepted), { seed: 1, numRuns: 1000 });
  });

  test("on mutated documents", () => {
    const insertion = fc.constantFrom("", ..."[]{},:\"\\/-+.019eEuxn \n\t\f\v\0\x1f\x7f\xa0\ufeff'");
    const outcomes = { accepted: 0, refused: 0 };
    const agrees = (text, place, deleted, inserted) => {
      const at = place % text.length;
      const outcome = expectAgreement(text.slice(0, at) + inserted + text.slice(at + deleted));
      outcomes[outcome === REFUSED ? "refused" : "accepted"]++;
    };
    const deletion = fc.constantFrom(0, 0, 1, 1, 2, Infinity);
    fc.assert(fc.property(document, fc.nat(), deletion, insertion, agrees), { seed: 2, numRuns: 5000 });
    expect(Math.min(outcomes.accepted, outcomes.refused)).toBeGreaterThan(500);
  });
});

describe("size", () => {
  test("an array of a million items", () => {
    expect(parse($document, `[${"0,".repeat(999_999)}0]`).length).toBe(1_000_000);
  });

  test("a string of a million characters", () => {
    expect(parse($document, `["${"a\\n".repeat(500_000)}"]`)[0] === "a\n".repeat(500_000)).toBe(true);
  });

  describe.each([
    ["[", "]"],
    ['{"a":', "}"],
    ['{"a":0,"b":', "}"],
  ])("nesting of %s", (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}0${close.repeat(depth)}`;

    test("works to 200 levels", () => {
      expect(expectAgreement(nested(200))).not.toBe(REFUSED);
    });

    test("gives a clear error when too deep", () => {
      expect(() => parse($document, nested(100_000))).toThrow(/^Line 1, column \d+: .*nested too deeply/);
    });
  });
});
