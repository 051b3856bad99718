// The names that generated programs give their variables: mostly those that a back end writes itself.

const VARIABLES =
  "topic topic topic value value item items input results result total source index cursor loop";
const RARER_VARIABLES =
  "first left pending outcome error result_1 operand_1 run step call self args receiver known pending awaited context modifier rest __pipe";
const HELPERS = "wait wait wait emit emitAll finish pausable asAdverb merged withPausable runBlock";
const INTERNALS = "pause start pausableStep applyAdverb startLoop fusedEach addend internal";
const MEANINGFUL =
  "each maybe asyncEach list first map filter sum Adverb undefined Promise Array Symbol require";

const NAMES = [VARIABLES, VARIABLES, RARER_VARIABLES, HELPERS, HELPERS, INTERNALS, MEANINGFUL].flatMap(
  (names) => names.split(" "),
);

/** A program has few names, so that they hide one another. The second is often what the first would be renamed to. */
function chooseNames(pick) {
  const [name, other] = [pick(NAMES), pick(NAMES)];
  return [...new Set([name, pick([other, other, other, `${name}2`, `_${name}`])])];
}

module.exports = { chooseNames };
