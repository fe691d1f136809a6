import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { differences, missingFrom } from "./support/differences";
import { packageOf, type RecordedNames } from "./support/names";
import { RELEASES } from "./support/releases";
import type { Outcome, Scenario } from "./support/runs";
import { typeErrorsOf } from "./support/type-errors";

const library = await import(pathToFileURL(resolve("dist/node/index.js")).href);

describe.each(RELEASES)("the library of $commit", ({ path, json }) => {
  const names = json<RecordedNames>("names.json");

  test("keeps its package's entry points and its exported values", () => {
    expect(differences(names.package, packageOf("."))).toEqual([]);
    expect(Object.keys(names.exports).map((name) => [name, typeof library[name]])).toEqual(
      Object.entries(names.exports),
    );
  });

  test("still compiles a program that uses every released type", () => {
    expect(typeErrorsOf(path("consumer.ts"))).toEqual([]);
  });

  test("solves a released problem to the same plan, and rejects with the same errors", async () => {
    const { files, steps } = json<Record<string, Scenario<Outcome>>>("runs.json")["problem files"];
    const problem = JSON.parse(files["rules.json"]);
    const reports: object[] = [];
    const onProgress = (progress: object): unknown => reports.push(progress);
    const { signal } = new AbortController();
    const options = { timeLimit: 100, threads: 1, seed: 7, giveUp: false, start: [], signal, onProgress };
    expect(differences(steps[0].values.json, await library.solve(problem, options))).toEqual([]);
    expect(missingFrom(Object.keys(reports[0]), ["seconds", "timeLimit", "value", "bound", "gap"])).toEqual([]);

    const error = await library.solve({ ...problem, days: 0 }).catch((thrown: unknown) => thrown);
    expect(error).toBeInstanceOf(library.ProblemError);
    expect([error.name, error.describe("en")]).toEqual(["ProblemError", error.message]);
    await expect(library.solve(problem, { timeLimit: -1 })).rejects.toThrow(TypeError);
  });
});
