export interface Mapped {
  code: string;
  map: object | null | undefined;
}

// In two parts, or tools would take it for this file's own map.
const PREFIX = "\n//" + "# sourceMappingURL=data:application/json;base64,";

/** The map names `file` by its absolute path, the one form that Node, c8 and nyc all read. */
export function withInlineMap({ code, map }: Mapped, file: string): string {
  if (!map) return code;
  return code + PREFIX + Buffer.from(JSON.stringify({ ...map, sources: [file] })).toString("base64");
}

export function splitInlineMap(text: string): Mapped {
  const end = `\n${text}`.lastIndexOf(PREFIX);
  const json = Buffer.from(text.slice(end + PREFIX.length - 1), "base64").toString();
  return { code: text.slice(0, end), map: JSON.parse(json) };
}
