const { parse } = require("@pipe-adverbs/parser");
const plugin = require("@pipe-adverbs/prettier-plugin");
// Prettier's main entry uses import(), which Jest does not allow.
const prettier = require("prettier/standalone");

const STOCK = ["estree", "babel", "typescript", "flow", "acorn", "markdown"].map((name) =>
  require(`prettier/plugins/${name}`),
);

const format = (source, options) =>
  prettier.format(source, { parser: "babel", plugins: [...STOCK, plugin], ...options });

const formatWithoutPlugin = (source, options) =>
  prettier.format(source, { parser: "babel", plugins: STOCK, ...options });

const LAYOUT_FIELDS = new Set(["start", "end", "loc", "extra", "operatorRange", "andRange"]);

function withoutLayout(key, value) {
  if (LAYOUT_FIELDS.has(key)) return undefined;
  if (value?.type === "JSXText") return { ...value, value: value.value.trim() };
  return Array.isArray(value) ? value.filter((node) => !isBlank(node)) : value;
}

function isBlank(node) {
  if (node?.type === "JSXExpressionContainer") return node.expression.value === " ";
  return node?.type === "EmptyStatement" || (node?.type === "JSXText" && !node.value.trim());
}

/** A program's tree and comments, without what a formatter is free to change. */
function meaningOf(source, { parser, pipeTopicToken } = {}) {
  const { program, comments } = parse(source, {
    sourceType: "module",
    attachComment: false,
    topicToken: pipeTopicToken,
    plugins: ["jsx", "decorators", ...(["typescript", "babel-ts"].includes(parser) ? ["typescript"] : [])],
  });
  const statements = withoutLayout("body", program.body).map((node) => JSON.stringify(node, withoutLayout));
  return { statements, comments: comments.map(({ value }) => value).sort() };
}

/** Formatting keeps the tree and every comment, and formatting again changes nothing. */
async function expectFaithful(source, options) {
  const formatted = await format(source, options);
  expect(meaningOf(formatted, options)).toEqual(meaningOf(source, options));
  expect(await format(formatted, options)).toBe(formatted);
}

const COMMENTS = [
  "/* c */ ",
  " // c\n",
  "\n// c\n",
  "\n/* c */\n",
  " /* c */\n",
  "\n/* c */ ",
  "/* c\n d */ ",
];

/** Puts each kind of comment at each `·` in turn. */
async function expectCommentsKept(template) {
  const parts = template.split("·");
  for (let gap = 1; gap < parts.length; gap++) {
    for (const comment of COMMENTS) {
      const statement = parts.slice(0, gap).join("") + comment + parts.slice(gap).join("");
      await expectFaithful(`function* run() { ${statement} }`);
    }
  }
}

module.exports = { STOCK, expectCommentsKept, expectFaithful, format, formatWithoutPlugin, meaningOf };
