import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { argsIn, outcomeOf, type Outcome, type Scenario, type Step } from "../support/runs";
import { commandLineOf, scratchFolder } from "./checkout";
import { SCENARIOS } from "./scenarios";

export async function recordRuns(checkout: string): Promise<Record<string, Scenario<Step & Outcome>>> {
  const recorded: Record<string, Scenario<Step & Outcome>> = {};
  for (const [name, { files, steps }] of Object.entries(SCENARIOS)) {
    const folder = scratchFolder();
    for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
    recorded[name] = { files, steps: [] };
    for (const step of steps) {
      const outcome = await outcomeOf(folder, step, commandLineOf(checkout)(...argsIn(folder, step)));
      console.log(`Status ${outcome.values.status}: ${step.args.join(" ")}`);
      recorded[name].steps.push({ ...step, ...outcome });
    }
  }
  return recorded;
}
