// Messages for a value of the wrong kind: what it is, on which side of the step, and the fix.
import { isThenable } from "./thenables.js";

export type Side = "input" | "body";

interface Diagnosis {
  found: string;
  fix: string;
}

export function notIterable(adverb: string, side: Side, value: unknown): TypeError {
  const { found, fix } = side === "input" ? diagnoseInput(adverb, value) : diagnoseBody(adverb, value);
  const claim = side === "input" ? "be iterable, but it is" : "give an iterable, but it gave";
  return new TypeError(`The ${side} of |@${adverb}> must ${claim} ${found}. ${fix}`);
}

export function stringAsItems(adverb: string): TypeError {
  return new TypeError(
    `The body of |@${adverb}> must give its items, but it gave a string. Write [text] for one item, or [...text] for its characters.`,
  );
}

export function notANumber(value: unknown): TypeError {
  const fix = isThenable(value)
    ? "Write `await` before it."
    : Array.isArray(value)
      ? "To add up its items, go on with `|@sum> %`."
      : typeof value === "object" || typeof value === "function"
        ? "Give the property that holds the number."
        : "Convert it with Number(value).";
  return new TypeError(`The body of |@sum> must give a number, but it gave ${describe(value)}. ${fix}`);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isThenable(value)) return "a promise";
  if (typeof value !== "object") return `a ${typeof value}`;
  return Array.isArray(value) ? "an array" : "an object";
}

function diagnoseInput(adverb: string, value: unknown): Diagnosis {
  const found = describe(value);
  if (value === null || value === undefined) {
    return {
      found,
      fix: "If it may be missing, put `|@maybe> %` before this step, or give a default with `?? []`.",
    };
  }
  if (isThenable(value)) {
    return { found, fix: "Write `await` before the input, or put `|@awaiting> %` before this step." };
  }
  if (typeof value === "function") return { found, fix: "Call it, and pipe its result." };
  // Nothing here can tell which steps came before, and this slip is the likeliest cause.
  const grouping = `After a step such as |@map>, this step is inside that one's body and gets a single item: put parentheses around what comes before, as in \`(xs |@map> …) |@${adverb}> …\`.`;
  if (typeof value !== "object")
    return { found, fix: `${grouping} Otherwise write [value] for one item, or use a plain \`|>\`.` };
  return (
    diagnoseNearMiss(adverb, value) ?? {
      found: "a plain object",
      fix: `${grouping} Otherwise loop over Object.entries(object), Object.keys(object) or Object.values(object).`,
    }
  );
}

function diagnoseBody(adverb: string, value: unknown): Diagnosis {
  const found = describe(value);
  if (isThenable(value)) {
    const alternative = adverb === "each" ? ", or use |@asyncEach>" : "";
    return { found, fix: `Write \`await\` before it${alternative}.` };
  }
  if (typeof value === "boolean") return { found, fix: "To filter, write `test ? [%] : []`." };
  const orMap = adverb === "each" || adverb === "list" ? ", or use |@map>" : "";
  const forOne = `For one item write [value]${orMap}.`;
  if (typeof value === "function") return { found, fix: `Call it. ${forOne}` };
  if (typeof value !== "object") return { found, fix: forOne };
  return (
    diagnoseNearMiss(adverb, value!) ?? {
      found: "a plain object",
      fix: `${forOne} For its properties, write Object.entries(object).`,
    }
  );
}

/** Objects that hold items, but not in the way that the adverb reads them. */
function diagnoseNearMiss(adverb: string, value: object): Diagnosis | undefined {
  if (Symbol.asyncIterator in value) {
    const fix = `Use |@asyncEach> in place of |@${adverb}>, or collect it first with \`await Array.fromAsync(stream)\`.`;
    return { found: "an async iterable", fix };
  }
  if ("next" in value && typeof value.next === "function") {
    return { found: "an iterator without Symbol.iterator", fix: "Wrap it in Iterator.from(iterator)." };
  }
  if ("length" in value && 0 in value) {
    return { found: "an array-like object", fix: "Convert it with Array.from(object)." };
  }
  return undefined;
}
