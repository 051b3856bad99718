// `START name` opens a block inside the current one. `END name` closes that block, and all still open in it.
// Which lines may come next depends on the names read so far, so the grammar is context-sensitive.
import {
  $codeUnit,
  $empty,
  atLeast0,
  atLeast1,
  cat,
  either,
  except,
  label,
  literal,
  meaning,
  opt,
  where,
  type Rule,
} from "pipe-adverbs/combinators";

export type Block = [name: string, ...children: Block[]];

const $blank = label("a space", either(literal(" "), literal("\t")));

const $newline = either(literal("\n"), literal("\r"));

const $whiteSpace = either($blank, $newline);

// Blank lines, indentation, and the LF of a CRLF.
const $gap = label("white space", atLeast0($whiteSpace));

const $endOfText = except($empty, $codeUnit);

const $endOfLine =
  label("spaces", atLeast0($blank))
  |@cat:> label("the end of the line", either($newline, $endOfText))
  |@cat:> $gap;

const $name = atLeast1(except($codeUnit, $whiteSpace)) |@cat> meaning(%.join(""));

const nameThat = (description: string, fits: (name: string) => boolean) =>
  label(description, label("a name", $name) |@cat: name> where(fits(name) && name));

const line = (keyword: string, $argument: Rule<string>) =>
  literal(keyword)
  |@cat:> label("a space and a name", atLeast1($blank))
  |@cat:> $argument
  |@cat: name> $endOfLine
  |@cat:> meaning(name);

const start = (ancestors: string[]) =>
  line("START", nameThat("a name that no open block has", (name) => !ancestors.includes(name)));

// The line may be left out, but not before a START, which always belongs to the current block.
const end = (name: string) =>
  except(opt(line("END", nameThat("the name of an open block", (found) => found === name))), literal("START"));

const block = (ancestors: string[]): Rule<Block> =>
  start(ancestors)
  |@cat: name> atLeast0(block([...ancestors, name]))
  |@cat: children> end(name)
  |@cat:> meaning([name, ...children]);

export const $document = $gap |@cat:> block([]);
