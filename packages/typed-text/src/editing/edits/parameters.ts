import { isSameRange, type OffsetRange } from "../../range";
import { ancestry, innermost } from "../../tree";
import type { TypedText } from "../../typed-text";
import { referenceOf } from "./restore";

const VARIABLE = /^(?!(this|null|undefined|true|false|arguments)$)[a-z_$][\w$]*$/i;

/**
 * Renames `arg0` and its kin in `declaration`, which a quick fix wrote for the call of `callee`.
 * TypeScript names a parameter after its argument, but not after one in parentheses, as a topic may be.
 */
export function nameParametersAfterTopics(file: TypedText, callee: OffsetRange, declaration: string): string {
  const call = [...ancestry(innermost(file.root, callee))]
    .map(({ node }) => node)
    .find((node) => node.type === "CallExpression");
  return (call?.arguments ?? []).reduce((text, argument, index) => {
    const topic = file.output.topics.find(({ source }) => isSameRange(source, argument as OffsetRange));
    const reference = topic && referenceOf(file, topic);
    const name = reference && VARIABLE.test(reference) ? reference : "topic";
    const isFree = topic && !text.match(/[\w$]+/g)?.includes(name);
    return isFree ? text.replace(new RegExp(`\\barg${index}\\b`), () => name) : text;
  }, declaration);
}
