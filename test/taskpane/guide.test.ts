import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PANE_TEXTS } from "../../src/i18n/texts";

const textsIn = (value: unknown): unknown[] =>
  value && typeof value === "object" ? Object.values(value).flatMap(textsIn) : [value];

test.each([
  ["en", "docs/guide.md"],
  ["de", "docs/guide.de.md"],
] as const)("every label in bold in the %s guide is one that the pane shows", (language, path) => {
  const shown = textsIn(PANE_TEXTS[language]);
  const labels = [...readFileSync(path, "utf8").matchAll(/\*\*(.+?)\*\*/g)].map(([, label]) => label);
  expect(labels.length).toBeGreaterThan(20);
  expect(labels.filter((label) => label !== "…" && !shown.includes(label))).toEqual([]);
});
