import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkPlan } from "../src/model/check";
import { folderCases, generatedCases, LIMITS_FILE, type Case } from "./cases";
import { measure, type RunSettings } from "./measure";
import { plot } from "./plot";
import { hasPyvrp, runPyvrp } from "./pyvrp";
import { summary, table, type Result } from "./report";

const USAGE = `npm run bench -- [FOLDER] [options]

Solves the generated weeks, or the problem files in FOLDER, one after another.

  --only PATTERN        Only cases whose name matches this regular expression
  --time-limit SECONDS  For every case, instead of its own
  --threads N           Default: 2, or 1 on a single core
  --seed N              Of the solvers; default 1
  --week-seed N         Of the generator; default 1
  --plot FILE.svg       Draws value and bound over time
  --write FOLDER        Writes the problems there instead of solving them
  --no-pyvrp            Leaves out PyVRP, which runs if python3 (or $PYTHON) can import version 0.14`;

const OPTIONS = {
  only: { type: "string", default: "" },
  "time-limit": { type: "string" },
  threads: { type: "string", default: `${Math.min(2, availableParallelism())}` },
  seed: { type: "string", default: "1" },
  "week-seed": { type: "string", default: "1" },
  plot: { type: "string" },
  write: { type: "string" },
  "no-pyvrp": { type: "boolean" },
  help: { type: "boolean" },
} as const;

/** npm runs scripts in the project's root; the user's paths start where npm was called. */
const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? ".", path);

function wholeNumber(option: string, text: string, least: number): number {
  if (!/^\d+$/.test(text) || Number(text) < least)
    throw new Error(`--${option} needs a whole number from ${least}, not "${text}".`);
  return Number(text);
}

function writeCases(cases: Case[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { name, problem } of cases) writeFileSync(join(folder, `${name}.json`), JSON.stringify(problem));
  const limits = Object.fromEntries(cases.map(({ name, seconds, margins }) => [name, { seconds, margins }]));
  writeFileSync(join(folder, LIMITS_FILE), JSON.stringify(limits, null, 2));
  console.log(`Wrote ${cases.length} problems to ${folder}.`);
}

async function runCase({ name, problem, margins }: Case, settings: RunSettings, withRival: boolean): Promise<Result> {
  const measurement = await measure(problem, settings);
  const rival = withRival ? await runPyvrp(problem, settings) : undefined;
  const { plan } = measurement;
  const [fault] = plan.value === null ? [] : checkPlan(problem, plan);
  if (fault) throw new Error(`${name}: the plan breaks a rule: ${JSON.stringify(fault)}`);
  const bound = plan.status === "infeasible" ? -Infinity : (plan.bound ?? Infinity);
  if (rival && "value" in rival && rival.value > bound + 0.01)
    throw new Error(`${name}: PyVRP's ${rival.value} refutes the bound ${bound}.`);
  for (const { job, detail } of plan.incidents ?? []) console.error(`${name}: the ${job} worker failed: ${detail}`);
  return { name, margins, timeLimit: settings.timeLimit, ...measurement, rival };
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (positionals.length > 1) throw new Error(`Give one folder, not ${positionals.length}.`);
  const [threads, seed] = [wholeNumber("threads", values.threads, 1), wholeNumber("seed", values.seed, 0)];
  const timeLimit = values["time-limit"] === undefined ? undefined : wholeNumber("time-limit", values["time-limit"], 1);
  const only = new RegExp(values.only);
  const cases = positionals.length
    ? folderCases(only, userPath(positionals[0]))
    : generatedCases(only, wholeNumber("week-seed", values["week-seed"], 0));
  if (cases.length === 0) throw new Error(`No case was found${values.only && ` that matches "${values.only}"`}.`);
  if (values.write) return writeCases(cases, userPath(values.write));

  const withRival = !values["no-pyvrp"] && hasPyvrp();
  console.log(
    `${cpus()[0]?.model}, ${threads} of ${availableParallelism()} cores, Node ${process.version}, seed ${seed}.`,
  );
  if (!withRival && !values["no-pyvrp"]) console.log("PyVRP 0.14 cannot be imported, so it is left out.");
  const { head, row } = table(withRival);
  console.log(`\n${head}`);
  const results: Result[] = [];
  for (const item of cases) {
    const result = await runCase(item, { timeLimit: timeLimit ?? item.seconds, threads, seed }, withRival);
    results.push(result);
    console.log(row(result));
    if (values.plot) writeFileSync(userPath(values.plot), plot(results));
  }
  console.log(`\n${summary(results)}`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
