const {
  $codeUnit,
  atLeast0,
  atLeast1,
  cat,
  either,
  except,
  label,
  lazy,
  literal,
  meaning,
  opt,
  parse,
  ParseError,
  where,
} = require("@pipe-adverbs/combinators");

const sequence = (...$rules) => $rules.reduce(($first, $second) => cat($first, () => $second));
const [$a, $b, $c] = [..."abc"].map(literal);
const $digit = cat($codeUnit, (unit) => where("0123456789".includes(unit) && unit));
const $digits = atLeast1(label("a digit", $digit));
const $number = label("a number", sequence($digits, opt(sequence(literal("."), $digits))));

function errorOf($rule, text) {
  try {
    parse($rule, text);
  } catch (error) {
    return error;
  }
  throw new Error("The text was accepted.");
}

test("gives the value of the whole text, falsy or not", () => {
  expect(parse(atLeast1($a), "aa")).toEqual(["a", "a"]);
  expect(parse(opt($a), "")).toBe(false);
});

test("throws a SyntaxError that holds the position and what was expected", () => {
  const error = errorOf(sequence($a, either($b, $c)), "ax");
  expect(error).toBeInstanceOf(ParseError);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error).toMatchObject({
    name: "ParseError",
    message: 'Line 1, column 2: Expected "b" or "c", but found "x".',
    reason: 'Expected "b" or "c", but found "x".',
    line: 1,
    column: 2,
    expected: ['"b"', '"c"'],
  });
});

const $handWritten = (input) => ({ value: null, remainder: input });
const $guardFirst = cat($codeUnit, () => sequence(where(false), $a));
const $twoGuards = cat($codeUnit, () => either(where(false), meaning(undefined)));
const $small = label(
  "a small number",
  cat($number, () => where(false)),
);

test.each([
  ["text left over", $a, "ab", 2, 'Expected the end of the text, but found "b".'],
  ["an empty text", $a, "", 1, 'Expected "a", but found the end of the text.'],
  ["the farthest alternative", either(sequence($a, $b, $c), $b), "abx", 3, 'Expected "c", but found "x".'],
  ["a failure inside a repetition", atLeast0(sequence($a, $b)), "abax", 4, 'Expected "b", but found "x".'],
  ["each choice once", either($a, $b, $a, $c), "x", 1, 'Expected "a", "b" or "c", but found "x".'],
  ["a hand-written rule", sequence($a, $handWritten), "ax", 2, 'Did not expect "x".'],
  ["where, at the text it judged", sequence($a, $digit), "axy", 2, 'Did not expect "x".'],
  ["where, with steps after it", sequence($a, $guardFirst), "axy", 2, 'Did not expect "x".'],
  ["where, among alternatives", sequence($a, $twoGuards), "axy", 2, 'Did not expect "x".'],
  ["nothing of an exception", except($b, sequence($a, $c)), "ax", 1, 'Expected "b", but found "a".'],
  ["a label in place of its parts", $number, "x", 1, 'Expected a number, but found "x".'],
  ["a label beside earlier choices", either($a, $number), "x", 1, 'Expected "a" or a number, but found "x".'],
  ["nothing of a label that matched", sequence($number, $a), "12x", 3, 'Expected "a", but found "x".'],
  ["a failure deep inside a label", $number, "1.x", 3, 'Expected a digit, but found "x".'],
  ["a refused token, at its start", $small, "123", 1, 'Expected a small number, but found "1".'],
  ["a whole astral character", $a, "😀", 1, 'Expected "a", but found "😀".'],
  ["an invisible character", literal(" "), "\ufeff", 1, 'Expected " ", but found "\\u{feff}".'],
  ["a quotation mark", literal('"'), "\n", 1, `Expected '"', but found "\\n".`],
])("reports %s", (_, $rule, text, column, reason) => {
  expect(errorOf($rule, text)).toMatchObject({ line: 1, column, reason });
});

test.each(["\n", "\r\n", "\r"])("counts lines that end with %j", (end) => {
  const $rule = atLeast0(except($codeUnit, $b));
  expect(errorOf($rule, `a${end}${end}aab`)).toMatchObject({ line: 3, column: 3 });
});

test("a parse inside a rule leaves the outer one's failures alone", () => {
  const $nested = cat($a, () => {
    errorOf($c, "");
    return $b;
  });
  const { expected } = errorOf(either(sequence($a, $a), $nested), "ax");
  expect(expected).toEqual(['"a"', '"b"']);
});

test.each([new RangeError("Too big."), null])("passes on what a body throws: %p", (thrown) => {
  const $throwing = cat($a, () => {
    throw thrown;
  });
  expect(errorOf($throwing, "a")).toBe(thrown);
});

test("refuses arguments of the wrong kind", () => {
  expect(() => parse("a", $a)).toThrow("The first argument of parse must be a rule");
  expect(() => parse($a, Buffer.from("a"))).toThrow("parse takes a string, but got object.");
});

describe("when the stack runs out", () => {
  const $nested = cat($a, () => opt($nested));
  const text = "a".repeat(100_000);

  test("a rule says why", () => {
    expect(() => $nested(text)).toThrow("The text is nested too deeply");
  });

  test("parse also says where", () => {
    const error = errorOf($nested, text);
    expect(error).toBeInstanceOf(ParseError);
    expect(error.reason).toMatch("nested too deeply");
    expect(error.column).toBeGreaterThan(200);
  });

  test("left recursion is named as a cause", () => {
    const $left = either(
      lazy(() => $left),
      $a,
    );
    expect(errorOf($left, "a").message).toMatch(/^Line 1, column 1: .*recurses without consuming/);
  });
});
