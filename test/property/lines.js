// Checks that a text has the source's code on the source's lines, with no help from the code that wrote it.

/**
 * What is surely the user's and is never rewritten: comments, numbers, and the names of what is called.
 * `slot()` is the target of a block's `await`, which has to come after its input.
 */
const MARKS =
  /\/\/ \w+|\/\* \w+ \*\/|\b\d+\b|\b(?!(?:await|yield|super|return|do|while|for|of|and|catch|slot)\b)\w+(?=\()/g;

/** Throws if `text` has another number of lines than `source`, or lacks one of a line's marks on that line. */
function checkLines(source, text) {
  const [before, after] = [source, text].map((each) => each.split("\n"));
  if (before.length !== after.length) throw new Error(`The number of lines has changed, in:\n${text}`);
  for (const [index, line] of before.entries()) {
    const lost = line.match(MARKS)?.find((mark) => !after[index].includes(mark));
    if (lost) throw new Error(`Line ${index + 1} has lost \`${lost}\`, in:\n${text}`);
  }
  return text;
}

module.exports = { checkLines };
