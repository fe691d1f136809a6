// Installed copies keep their manifest, and saved workbooks their formulas, while the site changes under them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { siteFolder } from "../host/site";
import { missingFrom } from "./support/differences";
import type { RecordedFormulas } from "./support/formulas";
import { manifestOf, type RecordedNames } from "./support/names";
import { RELEASES } from "./support/releases";

describe.each(RELEASES)("the add-in of $commit", ({ json }) => {
  test("keeps its id, its actions and every file that its manifest names", async () => {
    const [released, today] = [json<RecordedNames>("names.json").manifest, manifestOf(".")];
    const site = await siteFolder();
    expect(today.id).toBe(released.id);
    expect(missingFrom(today.actions, released.actions)).toEqual([]);
    expect(released.files.filter((file) => !existsSync(join(site, file)))).toEqual([]);
  });

  test.each(json<RecordedFormulas>("formulas.json").functions)("keeps the signature of $name", async (released) => {
    const { functions } = JSON.parse(readFileSync(join(await siteFolder(), "functions.json"), "utf8"));
    const today = functions.find(({ id }) => id === released.id);
    const count = released.parameters.length;
    expect({ ...today, parameters: today?.parameters.slice(0, count) }).toMatchObject(released);
    expect(today.parameters.slice(count).filter(({ optional }) => !optional)).toEqual([]);
  });
});
