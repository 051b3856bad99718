// `START name` opens a block inside the current one. `END name` closes that
// block, and all still open in it. Which lines may come next depends on the
// names read so far, so the grammar is context-sensitive.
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

const $letters = atLeast1(except($codeUnit, $whiteSpace));

const $name = label("a name", $letters |@cat> meaning(%.join("")));

const newName = (ancestors: string[]) =>
  label(
    "a name that no open block has",
    $name |@cat: name> where(!ancestors.includes(name) && name),
  );

const sameName = (name: string) =>
  label("the name of an open block", $name |@cat> where(% === name && name));

const line = (keyword: string, $argument: Rule<string>) =>
  literal(keyword)
  |@cat:> label("a space and a name", atLeast1($blank))
  |@cat:> $argument
  |@cat: name> $endOfLine
  |@cat:> meaning(name);

// END may be left out, but not before a START, which belongs to this block.
const $impliedEnd = except($empty, literal("START"));

const block = (ancestors: string[]): Rule<Block> =>
  line("START", newName(ancestors))
  |@cat: name> atLeast0(block([...ancestors, name]))
  |@cat: children> either(line("END", sameName(name)), $impliedEnd)
  |@cat:> meaning([name, ...children]);

export const $document = $gap |@cat:> block([]);
