// Ejects the <script> blocks of a Vue or Svelte file.
import { passFor } from "@pipe-adverbs/compile/internal";
import { scriptsIn } from "@pipe-adverbs/parser/meaning";
import { ejectText, type TextOptions } from "./eject-text";

export function ejectComponent(source: string, options: TextOptions): string {
  // From the last, so that the offsets of the others stay true.
  return [...scriptsIn(source)].reduceRight((text, block) => {
    const { start, end, lang } = block;
    const [before, after] = [text.slice(0, start), text.slice(end)];
    // Blanks stand for what comes before the block, so that a fault is found at its place in the file.
    const padding = before.replace(/\S/g, " ");
    const names = `${before} ${after}`.match(/[\w$]+/g) ?? [];
    // Svelte's pass only refuses code, which would keep a checker from the whole project.
    const isLenient = options.keepsLines && options.filename.endsWith(".svelte");
    const pass = isLenient ? undefined : passFor(block, names, options);
    const component = { extension: `.${lang}`, names, pass };
    const script = ejectText(padding + text.slice(start, end), { ...options, component });
    return before + script.slice(padding.length) + after;
  }, source);
}
