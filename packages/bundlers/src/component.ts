// Compiles the <script> blocks of a Vue or Svelte file, and leaves the rest as it is.
import { MAY_NEED_COMPILING } from "./filter";
import { joinPieces, type Piece } from "./pieces";
import { compileScript, type Compiled, type Options } from "./script";

/** A comment, or a script that starts a line or follows a tag. Attribute values may hold a `>`. */
const BLOCK =
  /<!--[^]*?-->|(?:^|>)\s*<script(\s(?:"[^"]*"|'[^']*'|[^"'>])*)?(?<!\/)>([^]*?)<\/script\s*(?=>)/dgm;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

const LANGUAGES: Record<string, string> = { js: "js", jsx: "jsx", ts: "ts", tsx: "tsx", typescript: "ts" };

interface Script {
  start: number;
  end: number;
  extension: string;
}

export function compileComponent(source: string, file: string, options: Options): Compiled | undefined {
  const pieces: Piece[] = [];
  let position = 0;
  for (const script of scriptsIn(source)) {
    const original = source.slice(script.start, script.end);
    if (!MAY_NEED_COMPILING.test(original)) continue;
    const before = source.slice(position, script.start);
    const around = [
      ...pieces.map(({ compiled }) => compiled?.code),
      source.slice(0, script.start),
      source.slice(script.end),
    ];
    const compiled = compileBlock(source, script, around.join(" "), file, options);
    if (!compiled) continue;
    pieces.push({ original: before }, { original, compiled });
    position = script.end;
  }
  return pieces.length > 0 ? joinPieces([...pieces, { original: source.slice(position) }], file) : undefined;
}

function* scriptsIn(source: string): Generator<Script> {
  for (const { 1: attributeText = "", indices } of source.matchAll(BLOCK)) {
    if (!indices![2]) continue;
    const { lang = "js", type = "module" } = Object.fromEntries(
      [...attributeText.matchAll(ATTRIBUTE)].map(([, name, ...values]) => [name, values.join("")]),
    );
    const [start, end] = indices![2];
    if (Object.hasOwn(LANGUAGES, lang) && /^module$|(java|type)script$/.test(type)) {
      yield { start, end, extension: LANGUAGES[lang] };
    }
  }
}

function compileBlock(
  source: string,
  { start, end, extension }: Script,
  textAround: string,
  file: string,
  options: Options,
): Compiled | undefined {
  const script = source.slice(start, end);
  const filename = `${file}.${extension}`;
  // The template and the other script share this one's scope. A last line that mentions all their words keeps
  // the compiler from choosing one, such as a prop called `topic`, for a name of its own.
  const words = [...new Set(textAround.match(/[A-Za-z_$][\w$]*/g))];
  const lastLine = `\n;({ ${words.map((word) => `${word}() {}`).join()} }); export {};`;
  try {
    const compiled = compileScript(script + lastLine, filename, options);
    return compiled && { ...compiled, code: compiled.code.slice(0, -lastLine.length) };
  } catch (error) {
    // The same mistake, with blanks before it, is reported at its place in the file.
    compileScript(source.slice(0, start).replace(/\S/g, " ") + script, filename, options);
    throw error;
  }
}
