import { describe, expect, test } from "vitest";
import { differences, fieldsOf } from "./support/differences";
import { meaningOf, type RecordedProbe } from "./support/reading";
import { RELEASES } from "./support/releases";

describe.each(RELEASES)("what $commit read keeps its meaning, in either language of the display", ({ json }) => {
  const probes = Object.entries(json<Record<string, RecordedProbe>>("reading.json"));
  const fields = new Set(probes.flatMap(([, { meanings }]) => meanings.flatMap(({ meaning }) => fieldsOf(meaning))));

  test.each(probes)("%s", (_, probe) => {
    const changes = probe.meanings.flatMap(({ words, meaning }) =>
      words.flatMap((word) =>
        (["en", "de"] as const).flatMap((language) => {
          const today = meaningOf(probe, word, language);
          const found: string[] = today.errors ?? differences(meaning, today, fields);
          return found.map((change) => `${JSON.stringify(word)} (${language}) ${change}`);
        }),
      ),
    );
    expect(changes).toEqual([]);
  });
});
