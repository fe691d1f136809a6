import { expect, test } from "vitest";
import { nameProbes } from "./record/name-probes";
import { recordProbe } from "./record/reading";

test("every column, setting and sheet of today has a probe that the next release can be recorded with", () => {
  const failures = Object.entries(nameProbes()).flatMap(([name, probe]) => {
    try {
      recordProbe(name, { ...probe, words: probe.words.slice(0, 1) });
      return [];
    } catch {
      return [name];
    }
  });
  expect(failures).toEqual([]);
}, 60_000);
