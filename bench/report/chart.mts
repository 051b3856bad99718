// An SVG with a panel for each Node, a line for each piece of work, and a mark for each contender.
import { CONTENDERS, printRatio, ratioOf } from "./ratios.mts";
import type { Run } from "./write.mts";

const [LABELS, PANEL, GAP, TOP, ROW] = [160, 320, 30, 70, 30];
/** The scale is logarithmic. A mark beyond it stands at its end. */
const [LEAST, MOST] = [0.2, 100];
const TICKS = [0.5, 1, 2, 5, 10, 20, 50];

/** Shapes differ too, so that no reader needs the colours. */
const MARKS = [
  '<circle r="6" fill="#0072b2"/>',
  '<path d="M-4-4h8v8h-8z" fill="#e69f00"/>',
  '<path d="M0-6l5 10h-10z" fill="#009e73"/>',
  '<path d="M0-6l6 6-6 6-6-6z" fill="#cc79a7"/>',
  '<path d="M-4-4l8 8m0-8l-8 8" stroke="#d55e00" stroke-width="2"/>',
  '<path d="M-5 0h10m-5-5v10" stroke="#444" stroke-width="2"/>',
];

const text = (x: number, y: number, content: string, anchor = "start"): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;

const mark = (x: number, y: number, index: number, title: string): string =>
  `<g transform="translate(${x} ${y})"><title>${title}</title>${MARKS[index]}</g>`;

const middleOf = (row: number): number => TOP + ROW * row + ROW / 2;

function panel({ version, rows }: Run, left: number): string[] {
  const bottom = TOP + ROW * rows.length;
  function xOf(ratio: number): number {
    const share = Math.log(ratio / LEAST) / Math.log(MOST / LEAST);
    return Math.round(left + PANEL * Math.min(1, Math.max(0, share)));
  }
  const ticks = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? "#222" : "#ddd"}"/>`,
    text(xOf(tick), bottom + 16, `${tick}×`, "middle"),
  ]);
  const marks = rows.flatMap(({ times }, row) => [
    `<path d="M${left} ${middleOf(row)}h${PANEL}" stroke="#eee"/>`,
    ...CONTENDERS.flatMap((name, index) => {
      if (!(name in times)) return [];
      const ratio = ratioOf(name, times);
      return [mark(xOf(ratio), middleOf(row), index, `${name}: ${printRatio(ratio)}`)];
    }).reverse(),
  ]);
  return [text(left + PANEL / 2, TOP - 10, `Node ${version}`, "middle"), ...ticks, ...marks];
}

export function chartOf(runs: Run[]): string {
  const [{ rows }] = runs;
  const width = LABELS + Math.max(2, runs.length) * (PANEL + GAP);
  const height = TOP + ROW * rows.length + 52;
  const legend = CONTENDERS.flatMap((name, index) => [
    mark(LABELS + 115 * index, 22, index, name),
    text(LABELS + 115 * index + 12, 26, name),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="12" fill="#222">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...legend,
    ...rows.map(({ label }, row) => text(LABELS - 12, middleOf(row) + 4, label.replaceAll("`", ""), "end")),
    ...runs.flatMap((run, index) => panel(run, LABELS + index * (PANEL + GAP))),
    text(
      width / 2,
      height - 10,
      "Time, as a multiple of the code written by hand. Left is faster.",
      "middle",
    ),
    "</svg>\n",
  ].join("\n");
}
