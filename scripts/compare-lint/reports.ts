// Compares two lists of reports, each of which is a file, a line and a rule.

const LIMIT = 0.01;

/** Counts repeats, so that a second report on a line is not hidden by the first. */
export function without(reports: string[], others: string[]): string[] {
  const left = new Map<string, number>();
  for (const report of others) left.set(report, (left.get(report) ?? 0) + 1);
  return reports.filter((report) => left.set(report, (left.get(report) ?? 0) - 1).get(report)! < 0);
}

/** Prints each false and each lost report, and gives whether both kinds are rare enough. */
export function printDifferences(expected: string[], actual: string[]): boolean {
  const differences = { false: without(actual, expected), lost: without(expected, actual) };
  for (const [kind, reports] of Object.entries(differences)) {
    for (const report of reports) console.log(kind, report);
  }
  return Object.values(differences).every(({ length }) => length < LIMIT * expected.length);
}
