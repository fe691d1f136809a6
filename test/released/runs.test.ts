import { describe, expect, test } from "vitest";
import { fieldweek, folderWith } from "../cli/fieldweek";
import { differences, fieldsOf, missingFrom } from "./support/differences";
import { RELEASES } from "./support/releases";
import { argsIn, outcomeOf, type Outcome, type Scenario, type Step } from "./support/runs";

describe.each(RELEASES)("the exit statuses, JSON and result sheets of $commit", ({ json }) => {
  test.each(Object.entries(json<Record<string, Scenario<Step & Outcome>>>("runs.json")))("%s", async (_, scenario) => {
    const folder = folderWith(scenario.files)();
    for (const step of scenario.steps) {
      const run = await fieldweek(...argsIn(folder, step));
      const { values, names } = await outcomeOf(folder, step, run);
      const changes = [
        ...differences(step.values, values, new Set(fieldsOf(step.values))),
        ...missingFrom(names, step.names).map((name) => `${name} is gone`),
      ];
      expect(changes, `fieldweek ${step.args.join(" ")}\n${run.error}`).toEqual([]);
    }
  });
});
