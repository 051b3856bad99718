// An adverb and its pausable form are two copies of the same code, and Istanbul's plugin would count both.
// Beside that plugin, only the form is counted, and it serves the plain calls too.
import type { BabelFile } from "@babel/core";
import { expression } from "@babel/template";
import * as t from "@babel/types";

const buildHandler = expression(`
  {
    apply(adverb, receiver, args) {
      const form = adverb[Symbol.for("pipe-adverbs.pausable")], body = args[1];
      if (typeof body !== "function") return Reflect.apply(adverb, receiver, args);
      args[1] = function* (...values) { return body(...values); };
      return Reflect.apply(form, receiver, args).next().value;
    },
  }
`);

export function isInstrumented({ opts }: BabelFile): boolean {
  return (opts.plugins as { key?: string }[]).some(({ key }) => key?.includes("istanbul"));
}

/** A stand-in for `adverb`, which must carry its form. */
export function servedByForm(adverb: t.Expression): t.Expression {
  return t.newExpression(t.identifier("Proxy"), [adverb, buildHandler()]);
}
