// What completion adds after an `@` of ours, and what it must hide.
import { isGeneratedName } from "../generated-names";
import { children, innermost } from "../tree";
import type { TypedText } from "../typed-text";
import { ourNames, type OurNames } from "./imports";
import { isPrivateModule } from "./private-modules";

/** An entry of a list of completions, in no one host's form. */
export interface Completion {
  name: string;
  /** The module from which accepting the entry would import it. */
  module?: string;
  /** Whether the name is only a word that occurs in the file, as TypeScript offers in JavaScript. */
  isGuess?: boolean;
}

/** Gives `undefined` unless `offset` is in the first name of an adverb or modifier, or where that is still missing. */
export function namesAt(file: TypedText, offset: number): OurNames | undefined {
  const { source, root } = file;
  const mark = source.lastIndexOf("@", offset - 1);
  if (mark < 0 || !/^@\s*[\w$]*$/.test(source.slice(mark, offset))) return undefined;
  const owner = innermost(root, { start: mark, end: mark + 1 });
  const fields = owner ? children(owner).filter(({ node }) => mark < node.start) : [];
  return fields.map(({ key }) => ourNames(file, key)).find(Boolean);
}

/** Whether only the typed text may use the entry. */
export function isPrivateCompletion({ name, module }: Completion, fileName: string): boolean {
  return isGeneratedName(name) || (module !== undefined && isPrivateModule(module, fileName));
}

/** Puts our names first. One that needs an import comes with it, unless the name is in scope already. */
export function withOurNames<Entry>(
  file: TypedText,
  { builtIn, imported, module }: OurNames,
  entries: Entry[],
  host: { read(entry: Entry): Completion; write(completion: Completion): Entry },
): Entry[] {
  const found = entries.map(host.read);
  const inScope = new Set(found.filter((each) => !each.module && !each.isGuess).map(({ name }) => name));
  const names = [...builtIn, ...imported];
  const ours = names.map((name) =>
    builtIn.includes(name) || inScope.has(name) ? { name } : { name, module },
  );
  // The runtime counts for a modifier too: an import of the adverb `maybe` would hide the modifier.
  const ourModules = [undefined, module, file.lowered.runtimeModule];
  const isListed = (each: Completion): boolean =>
    names.includes(each.name) && ourModules.includes(each.module);
  return [...ours.map(host.write), ...entries.filter((_, index) => !isListed(found[index]))];
}
