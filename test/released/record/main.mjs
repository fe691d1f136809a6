// `node test/released/record/main.mjs CHECKOUT` records the fixtures of the release that is built in CHECKOUT.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const checkout = resolve(process.argv[2]);
const git = (...args) => execFileSync("git", ["-C", checkout, ...args], { encoding: "utf8" }).trim();
if (git("status", "--porcelain", "--untracked-files=no")) throw new Error(`${checkout} has uncommitted changes.`);
const commit = git("rev-parse", "--short=7", "HEAD");
mkdirSync(join("test/fixtures/released", commit), { recursive: true });

/** Whatever the recorder imports from src is the release's. */
const releasedSource = {
  name: "released-source",
  setup: ({ onResolve, resolve: resolveImport }) =>
    onResolve({ filter: /^(\.\.\/)+src\// }, ({ path, kind }) =>
      resolveImport(path.replace(/^(\.\.\/)+/, "./"), { kind, resolveDir: checkout }),
    ),
};

// Two folders down, as the test host is, which finds office.js from there.
const outfile = resolve("dist/record/release.js");
await build({
  entryPoints: ["test/released/record/record.ts"],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  plugins: [releasedSource],
});
await (await import(pathToFileURL(outfile))).record(checkout, commit, process.argv.slice(3));
