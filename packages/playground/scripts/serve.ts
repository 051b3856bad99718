// Builds the site and serves it to this machine alone, on a free port or that of `--port`.
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { buildSite } from "./site";

const HOST = "127.0.0.1";

async function serve(): Promise<void> {
  const wanted = parseArgs({ options: { port: { type: "string" } } }).values.port ?? process.env.PORT;
  if (wanted !== undefined && !(/^\d+$/.test(wanted) && Number(wanted) < 65536)) {
    throw new Error(`The port must be a number up to 65535, but is "${wanted}".`);
  }
  const servedir = buildSite();
  const server = await context({});
  const { port } = await server.serve({ host: HOST, servedir, ...(wanted && { port: Number(wanted) }) });
  console.log(`The playground is at http://${HOST}:${port}/`);
}

serve().catch(({ message }: Error) => {
  console.error(`playground: ${message}`);
  process.exit(1);
});
