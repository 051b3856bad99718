import { byId, element } from "./dom";
import { TOUR, type Lesson } from "./tour";

const OWN_CODE =
  "Edit the code, and it runs as you type. Put the cursor on an operator to see that step's body.";

/** Without a lesson, the code is the visitor's own. */
export function showTour(current: Lesson | undefined): void {
  const nav = byId("tour");
  if (nav.children.length === 0) nav.append(...TOUR.map((lesson) => linkTo(lesson, lesson.title)));
  for (const [i, link] of [...nav.children].entries()) link.ariaCurrent = TOUR[i] === current ? "step" : null;

  const parts = (current?.text ?? OWN_CODE)
    .split("`")
    .map((text, i) => (i % 2 ? element("code", "", text) : text));
  const next = current && TOUR[TOUR.indexOf(current) + 1];
  byId("lesson").replaceChildren(...parts, " ", next ? linkTo(next, `Next: ${next.title}`) : "");
}

function linkTo({ id }: Lesson, text: string): HTMLElement {
  return Object.assign(element("a", "", text), { href: `#tour=${id}` });
}
