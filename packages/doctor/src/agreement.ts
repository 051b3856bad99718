// Works out the project's topic token, and finds the configs that have another.
import { TOPIC_TOKENS } from "@pipe-adverbs/parser";
import type { Context, Section } from "./examine";
import type { Finding, TokenPlace } from "./finding";

const placesIn = (sections: Section[]): TokenPlace[] =>
  sections.flatMap(({ findings }) => findings.flatMap(({ tokens }) => tokens ?? []));

/** The token that most files name. Of two that as many name, the one of the earlier tool wins. */
export function tokenOf(sections: Section[]): string {
  const written = placesIn(sections).filter(
    ({ isWritten, token }) => isWritten && TOPIC_TOKENS.includes(token as "%"),
  );
  const count = (token: string): number =>
    new Set(written.flatMap((each) => (each.token === token ? each.path : []))).size;
  return written.map(({ token }) => token!).sort((a, b) => count(b) - count(a))[0] ?? "%";
}

export function checkAgreement(sections: Section[], { token, show }: Context): Section[] {
  const places = placesIn(sections);
  const filesOf = (chosen: TokenPlace[]): string =>
    [...new Set(chosen.map(({ path }) => show(path)))].join(", ");
  const findings: Finding[] = [];

  const known = places.filter((place) => place.token !== undefined);
  const others = known.filter((place) => place.token !== token);
  if (others.length > 0) {
    const valueOf = (place: TokenPlace): string => `"${place.token}"${place.isWritten ? "" : " by default"}`;
    const values = [...new Set(known.map(valueOf))];
    const listed = values.map(
      (value) => `${value} in ${filesOf(known.filter((each) => valueOf(each) === value))}`,
    );
    const byHand = filesOf(others.filter(({ changes }) => !changes));
    findings.push({
      status: "to do",
      says: `It is ${listed.join("; ")}. All must have the same${byHand ? `, so set "${token}" by hand in ${byHand}` : `, and the changes below choose "${token}"`}.`,
      changes: others.flatMap(({ changes }) => changes ?? []),
    });
  }
  const computed = filesOf(places.filter((place) => place.token === undefined));
  if (computed)
    findings.push({
      status: "unsure",
      says: `It may be computed in ${computed}. Check that it is "${token}".`,
    });
  return findings.length > 0 ? [{ name: "topicToken", page: "setup.md#options", findings }] : [];
}
