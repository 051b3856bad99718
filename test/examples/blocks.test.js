const fc = require("fast-check");
const { parse, ParseError } = require("pipe-adverbs/combinators");
const { $document } = require("../../examples/blocks/grammar.ts");

test("END closes every block still open inside its own", () => {
  expect($document("START A\nSTART B\nSTART C\nEND B\nSTART D\nEND A\n")).toStrictEqual({
    value: ["A", ["B", ["C"]], ["D"]],
    remainder: "",
  });
});

test.each([
  ["an empty block", "START A\nEND A", ["A"]],
  ["no END at all", "START A\nSTART B", ["A", ["B"]]],
  ["siblings of one name", "START A\nSTART B\nEND B\nSTART B", ["A", ["B"], ["B"]]],
  ["a name that begins another", "START AB\nSTART A\nEND AB", ["AB", ["A"]]],
  ["keywords as names", "START END\nSTART START\nEND END", ["END", ["START"]]],
  ["non-ASCII names", "START é😀\nEND é😀", ["é😀"]],
  ["CRLF, blank lines and indentation", "\r\nSTART A \r\n\r\n\tSTART  B\r\nEND A\r\n ", ["A", ["B"]]],
])("reads %s", (_, text, value) => {
  expect(parse($document, text)).toEqual(value);
});

test.each([
  ["", 1, 1, 'Expected "START"'],
  ["STARTA", 1, 6, "Expected a space and a name"],
  ["START A B", 1, 9, "Expected the end of the line"],
  ["START A\nSTART B\nSTART A", 3, 7, "Expected a name that no open block has"],
  ["START A\nSTART B\nSTART B", 3, 7, "Expected a name that no open block has"],
  ["START A\nEND AB", 2, 5, "Expected the name of an open block"],
  ["START A\nSTOP A", 2, 1, 'Expected "START", "END" or the end of the text'],
  ["START A\nEND A\nSTART B", 3, 1, "Expected the end of the text"],
])("refuses %j", (text, line, column, reason) => {
  expect(() => parse($document, text)).toThrow(`Line ${line}, column ${column}: ${reason}, but found`);
});

/** The same language, read with a stack. Gives the tree, or the number of the first bad line. */
function readWithStack(lines) {
  const open = [];
  let root;
  for (const [index, [keyword, name]] of lines.entries()) {
    const depth = open.findIndex((block) => block[0] === name);
    if (keyword === "END" ? depth < 0 : depth >= 0 || (root && open.length === 0)) return index + 1;
    if (keyword === "END") open.length = depth;
    else {
      const block = [name];
      root ??= block;
      open.at(-1)?.push(block);
      open.push(block);
    }
  }
  return root;
}

test("agrees with a stack machine on generated lines", () => {
  const line = fc.tuple(fc.constantFrom("START", "START", "END"), fc.constantFrom("A", "AB", ..."BCDE"));
  const agrees = (lines) => {
    let outcome;
    try {
      outcome = parse($document, lines.map((words) => words.join(" ")).join("\n"));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      outcome = error.line;
    }
    expect(outcome).toEqual(readWithStack(lines));
  };
  fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), agrees), { seed: 1, numRuns: 3000 });
});

test("nests to 200 levels, and gives a clear error when too deep", () => {
  const names = (count) => Array.from({ length: count }, (_, index) => `b${index}`);
  const nested = (depth) => `START ${names(depth).join("\nSTART ")}`;
  expect(parse($document, nested(200)).flat(Infinity)).toEqual(names(200));
  expect(() => parse($document, nested(50_000))).toThrow("nested too deeply");
});
