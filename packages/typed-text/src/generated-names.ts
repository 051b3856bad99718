// The variables that the typed text declares for itself. A user must never see one.
export const GENERATED_PREFIX = "__pipe$";

export const GENERATED_NAME = /__pipe\$[\w$]*/g;

export const isGeneratedName = (name: string): boolean => name.startsWith(GENERATED_PREFIX);

/**
 * Puts the source's own words in place of generated names. A name that has no label came from
 * another file, in the type of a body, and so is the parameter for a topic.
 */
export function relabel(text: string, labels?: ReadonlyMap<string, string>): string {
  return text.replace(GENERATED_NAME, (name) => labels?.get(name) ?? "topic");
}
