// The plugins that make declarations, by the names that they give their bundler.
import type { Maker } from "./maker";

type Traits = Omit<Maker, "entries">;

const recovers = () => "recovers" as const;

export const UNPLUGIN_DTS: Traits = { name: "unplugin-dts", bundles: false, reading: recovers };

export interface Plugin {
  name: string;
  transform?: unknown;
  load?: unknown;
}

export function makersAmong(plugins: readonly Plugin[]): Traits[] {
  const names = plugins.map(({ name }) => name);
  const followsUs = (name: string) => names.indexOf(name) > names.indexOf("pipe-adverbs");
  return plugins.flatMap(({ name, transform, load }): Traits[] => {
    switch (name) {
      case "unplugin-dts":
        return [UNPLUGIN_DTS];
      case "vite:dts":
        return [{ ...UNPLUGIN_DTS, name: "vite-plugin-dts" }];
      // A user's own plugin that only runs pipe-tsc may well have one of the next two names.
      case "dts":
        if (!transform) return [];
        return [{ name: "rollup-plugin-dts", bundles: true, reading: recovers }];
      case "typescript":
        if (!load) return [];
        return [
          {
            name: "@rollup/plugin-typescript",
            bundles: false,
            reading: ({ declaration, composite }) => (declaration || composite ? "recovers" : undefined),
          },
        ];
      case "rolldown-plugin-dts:generate": {
        // Oxc makes isolated declarations from the text that it is handed, and refuses to infer a type.
        const byOxc = followsUs(name) ? undefined : "fails";
        return [
          {
            name: "rolldown-plugin-dts",
            bundles: true,
            reading: ({ isolatedDeclarations }) => (isolatedDeclarations ? byOxc : "recovers"),
          },
        ];
      }
      default:
        return [];
    }
  });
}
