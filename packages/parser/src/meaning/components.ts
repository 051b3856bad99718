// Finds the <script> blocks of a Vue or Svelte file.

/** A comment, or a script that starts a line or follows a tag. Attribute values may hold a `>`. */
const BLOCK =
  /<!--[^]*?-->|(?:^|>)[ \t\uFEFF]*<script(\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>([^]*?)<\/script\s*(?=>)/dgm;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

export interface ScriptBlock {
  start: number;
  end: number;
  lang: string;
}

export function* scriptsIn(source: string): Generator<ScriptBlock> {
  for (const { 1: attributes = "", indices } of source.matchAll(BLOCK)) {
    if (!indices![2]) continue;
    const [start, end] = indices![2];
    const { lang = "js", type = "module" } = Object.fromEntries(
      [...attributes.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.join("")]),
    );
    if (/^[jt]sx?$/.test(lang) && /^module$|javascript$/.test(type)) yield { start, end, lang };
  }
}
