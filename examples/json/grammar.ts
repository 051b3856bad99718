// JSON, as in RFC 8259, with an object or an array at the top.
// The values are those of JSON.parse.
import {
  $codeUnit,
  atLeast0,
  atLeast1,
  cat,
  either,
  label,
  lazy,
  literal,
  meaning,
  opt,
  where,
  type Rule,
} from "pipe-adverbs/combinators";

export type Json =
  null | boolean | number | string | Json[] | { [key: string]: Json };

// To a rule, null means failure. This stands in until its container is built.
const NULL = Symbol("null");
type Value = NonNullable<Json> | typeof NULL;
const toJson = (value: Value): Json => (value === NULL ? null : value);

// Building blocks

const oneOf = (units: string) =>
  $codeUnit |@cat: unit> where(units.includes(unit) && unit);

const $space = label("white space", atLeast0(oneOf(" \t\n\r")));

const token = <Token extends Value>($rule: Rule<Token>) =>
  $rule |@cat: value> $space |@cat:> meaning(value);

const punctuation = (mark: string) => token(literal(mark));

const keyword = (word: string, value: Value) =>
  literal(word) |@cat:> meaning(value);

function commaSeparated<Item>($item: Rule<Item>): Rule<Item[]> {
  const $more = atLeast0(punctuation(",") |@cat:> $item);
  const $some =
    $item |@cat: first> $more |@cat: rest> meaning([first, ...rest]);
  return opt($some) |@cat: items> meaning(items || []);
}

// Numbers

const text = (...parts: (string | false)[]) => parts.filter(Boolean).join("");

const $digits =
  atLeast1(label("a digit", oneOf("0123456789"))) |@cat> meaning(%.join(""));

const $integer = label("a digit", either(literal("0"), $digits));

const $fraction =
  literal(".") |@cat:> $digits |@cat: digits> meaning(text(".", digits));

const $exponent =
  oneOf("eE")
  |@cat:> opt(oneOf("+-"))
  |@cat: sign> $digits
  |@cat: digits> meaning(text("e", sign, digits));

// Arithmetic on the parts would round more than once, so Number reads them.
const $number =
  opt(literal("-"))
  |@cat: sign> $integer
  |@cat: integer> opt($fraction)
  |@cat: fraction> opt($exponent)
  |@cat: exponent> meaning(Number(text(sign, integer, fraction, exponent)));

// Strings

const ESCAPES = new Map(
  Object.entries({
    '"': '"',
    "\\": "\\",
    "/": "/",
    b: "\b",
    f: "\f",
    n: "\n",
    r: "\r",
    t: "\t",
  }),
);

const $shortEscape = $codeUnit |@cat> meaning(ESCAPES.get(%));

const $hex = label("a hexadecimal digit", oneOf("0123456789abcdefABCDEF"));

const $unicodeEscape =
  literal("u")
  |@cat:> $hex
  |@cat: a> $hex
  |@cat: b> $hex
  |@cat: c> $hex
  |@cat: d> meaning(String.fromCharCode(parseInt(a + b + c + d, 16)));

const $escaped =
  literal("\\")
  |@cat:> label("an escape letter", either($shortEscape, $unicodeEscape));

const $unescaped =
  $codeUnit
  |@cat: unit> where(unit >= " " && unit !== '"' && unit !== "\\" && unit);

const $characters = atLeast0(
  label("a printable character", either($unescaped, $escaped)),
);

const $string =
  literal('"')
  |@cat:> $characters
  |@cat: characters> literal('"')
  |@cat:> meaning(characters.join(""));

// Arrays and objects

const $value: Rule<Value> = lazy(() =>
  label("a value", either($scalar, $array, $object)),
);

const $scalar = token(
  either(
    $string,
    $number,
    keyword("true", true),
    keyword("false", false),
    keyword("null", NULL),
  ),
);

const $items = commaSeparated($value);

const $array =
  punctuation("[")
  |@cat:> $items
  |@cat: items> punctuation("]")
  |@cat:> meaning(items.map(toJson));

const $member =
  label("a key in double quotes", token($string))
  |@cat: key> punctuation(":")
  |@cat:> $value
  |@cat: value> meaning([key, toJson(value)]);

const $members = commaSeparated($member);

// Unlike assignment, Object.fromEntries makes "__proto__" an ordinary key.
const $object =
  punctuation("{")
  |@cat:> $members
  |@cat: members> punctuation("}")
  |@cat:> meaning(Object.fromEntries(members));

export const $document = $space |@cat:> either($array, $object);
