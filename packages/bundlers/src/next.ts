// Next reads a route's settings from the file on disk. Under webpack, it takes a file that it cannot parse
// for one without settings, so that a proxy would lose its matcher without a word.

const ROUTE_FILE = /[\\/](?:app[\\/](?:.*[\\/])?(?:page|layout|route)|pages[\\/].*|proxy|middleware)\.\w+$/;
const SETTING = /^[ \t]*export\s+const\s+(config|runtime|preferredRegion|maxDuration)\b/m;

export function refuseLostSettings(source: string, file: string): void {
  const setting = ROUTE_FILE.test(file) ? SETTING.exec(source) : null;
  if (!setting) return;
  const line = source.slice(0, setting.index).split("\n").length;
  throw new Error(
    `${file}:${line}: Next cannot read the export \`${setting[1]}\` from a file that has pipes. ` +
      "Move the pipes to another module, and import that here.",
  );
}
