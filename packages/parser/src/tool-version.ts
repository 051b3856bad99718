// The package accepts any version of each optional peer, so that an old Prettier cannot stop someone from
// installing the Vite plugin. Instead, each entry checks the one tool that it needs when it loads.

interface Versions {
  oldest: string;
  /** Set only where a release is known not to work. A release that nobody has tried is let through. */
  before?: string;
  /** What to do with a release from `before` on. */
  advice?: string;
}

const SUPPORTED = {
  "@typescript-eslint/parser": { oldest: "8" },
  eslint: { oldest: "9" },
  prettier: { oldest: "3" },
  typescript: {
    oldest: "5.9",
    before: "7",
    advice: "Keep it under an alias, and install @typescript/typescript6 under the name `typescript`.",
  },
} satisfies Record<string, Versions>;

/** Throws an error that names both versions, unless `entry` works with this `version` of `tool`. */
export function assertToolVersion(entry: string, tool: keyof typeof SUPPORTED, version: string): void {
  const { oldest, before, advice }: Versions = SUPPORTED[tool];
  const isTooNew = before && isAtLeast(version, before);
  if (isAtLeast(version, oldest) && !isTooNew) return;
  const range = before ? `${oldest} or later, but before ${before}` : `${oldest} or later`;
  const problem = `${entry} needs ${tool} ${range}. This project has ${tool} ${version}.`;
  throw new Error(isTooNew ? `${problem} ${advice}` : problem);
}

/** Compares major and minor numbers only, so a prerelease counts as its release. */
export function isAtLeast(version: string, bound: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  const [boundMajor, boundMinor = 0] = bound.split(".").map(Number);
  return major === boundMajor ? minor >= boundMinor : major > boundMajor;
}
