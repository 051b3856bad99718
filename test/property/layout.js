// The ways to lay out the same source. `before` and `after` stand around each pipe operator.

const PLAIN = { before: " ", after: " ", hasSpaces: true, hasSemicolons: true };

const LAYOUTS = [
  PLAIN,
  { ...PLAIN, hasSemicolons: false },
  { ...PLAIN, hasSpaces: false },
  { ...PLAIN, hasSpaces: false },
  { ...PLAIN, hasSpaces: false, hasSemicolons: false },
  { ...PLAIN, before: "\n  " },
  { ...PLAIN, before: " // note\n  ", after: " /* note */ " },
  { ...PLAIN, after: " // note\n  ", hasSemicolons: false },
];

/**
 * A line that starts with one of these would go on with the line before it. So would a `{` after `([a] = [b])`
 * to TypeScript, which takes the two for an arrow function.
 */
const NEEDLESS_SEMICOLON = /(?!(?<=\]\));\n\s*\{);(?=\n(?!\s*[([`+\-/<*%]))/g;

/** The pairs of characters that would read as one token without a space between them, as `</` does to TypeScript. */
const JOINS = /^(\w[\w@]|\+\+|--|!=|<[</]|>[>=]|\/[/*\w])$/;

function layOut(text, { hasSpaces, hasSemicolons }) {
  const lines = hasSemicolons ? text : text.replace(NEEDLESS_SEMICOLON, "");
  if (hasSpaces) return lines;
  return lines.replace(/ /g, (space, at) => (JOINS.test(lines[at - 1] + lines[at + 1]) ? space : ""));
}

module.exports = { LAYOUTS, layOut };
