import { relabel } from "../generated-names";
import type { TypedText } from "../typed-text";

/** An answer with the source's words in place of generated names, in all of its strings. */
export function relabelled<Answer>(file: TypedText | undefined, answer: Answer): Answer {
  const json = JSON.stringify(answer);
  if (json === undefined || relabel(json) === json) return answer;
  return JSON.parse(json, (_, value) =>
    typeof value === "string" ? (file?.relabel(value) ?? relabel(value)) : value,
  );
}
