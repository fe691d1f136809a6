import { meaningOf, type RecordedProbe } from "../support/reading";
import { LABEL_PROBES } from "./label-probes";
import { nameProbes } from "./name-probes";
import type { Probe } from "./probes";
import { VALUE_PROBES } from "./value-probes";

/** A word counts only if it was accepted and made a difference. A refusal is no promise. */
export function recordProbe(name: string, { words, ...template }: Probe): RecordedProbe {
  const ofNonsense = JSON.stringify(meaningOf(template, "Qzx", "en"));
  const meanings = new Map<string, RecordedProbe["meanings"][number]>();
  for (const word of words) {
    const meaning = meaningOf(template, word, "en");
    const key = JSON.stringify(meaning);
    if (meaning.errors || key === ofNonsense)
      console.warn(`${name}: left out "${word}". ${meaning.errors ?? "No effect."}`);
    else meanings.set(key, { words: [...(meanings.get(key)?.words ?? []), word], meaning });
  }
  if (meanings.size === 0) throw new Error(`"${name}" shows nothing.`);
  return { ...template, meanings: [...meanings.values()] };
}

export function recordReading(): Record<string, RecordedProbe> {
  const probes = Object.entries({ ...nameProbes(), ...LABEL_PROBES, ...VALUE_PROBES });
  return Object.fromEntries(probes.map(([name, probe]) => [name, recordProbe(name, probe)]));
}
