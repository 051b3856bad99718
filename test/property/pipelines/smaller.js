// The programs that are one change simpler than a given one, for shrinking a failure.
const { LAYOUTS } = require("../layout");
const { FORMS } = require("./forms");
const { fits, moduleScope, scopeOf } = require("./scope");

const descendants = (node) => node.parts.flatMap((part) => [part, ...descendants(part)]);

function isValid(node, scope) {
  return fits(node, scope) && node.parts.every((part, index) => isValid(part, scopeOf(node, index, scope)));
}

/** `group` copies a form for each table that it is in. The copies share their `holes`. */
const isOfSort = (node, sort) => FORMS[sort].some(({ holes }) => holes === node.form.holes);

function* smallerTrees(node, sort) {
  const leaves = FORMS[sort].filter(
    (form, index) => form.holes.length === 0 && (index === 0 || form.isTopic),
  );
  for (const form of leaves) yield { ...node, form, adverb: undefined, parts: [] };
  yield* descendants(node).filter((inner) => isOfSort(inner, sort));
  if (sort === "statement") {
    const form = FORMS.statement.find(({ text }) => text === "log($id, $value);\n");
    for (const inner of descendants(node))
      if (isOfSort(inner, "value")) yield { ...node, form, parts: [inner] };
  }
  if (node.adverb) {
    yield { ...node, adverb: node.form.adverbs[0], binding: false };
    yield { ...node, spelling: "bare" };
    yield { ...node, binding: node.binding === "pattern" && "name" };
  }
  for (const [index, part] of node.parts.entries()) {
    for (const smaller of smallerTrees(part, node.form.holes[index].sort)) {
      yield { ...node, parts: node.parts.with(index, smaller) };
    }
  }
}

function smaller(program) {
  const changes = [
    ...[...smallerTrees(program.tree, "module")].map((tree) => ({ tree })),
    ...program.outerNames.map((_, index) => ({ outerNames: program.outerNames.toSpliced(index, 1) })),
    { layout: LAYOUTS[0] },
  ];
  return changes
    .map((change) => ({ ...program, ...change }))
    .filter((each) => isValid(each.tree, moduleScope(each)));
}

module.exports = { smaller };
