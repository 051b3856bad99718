// Finds the <script> blocks of a Vue or Svelte file.

/** A comment, or a script that starts a line or follows a tag. Attribute values may hold a `>`. */
const BLOCK =
  /<!--[^]*?-->|(?:^|>)[ \t\uFEFF]*<script(\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>([^]*?)<\/script\s*(?=>)/dgm;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export interface ScriptBlock {
  start: number;
  end: number;
  lang: string;
  /** One with no value, such as `setup`, has "". */
  attributes: Record<string, string>;
}

export function* scriptsIn(source: string): Generator<ScriptBlock> {
  for (const { 1: tag = "", indices } of source.matchAll(BLOCK)) {
    if (!indices![2]) continue;
    const [start, end] = indices![2];
    const attributes = Object.fromEntries(
      [...tag.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.join("")]),
    );
    const { lang = "js", type = "module" } = attributes;
    if (/^[jt]sx?$/.test(lang) && /^module$|javascript$/.test(type)) yield { start, end, lang, attributes };
  }
}
