import { JOB_TEXTS } from "../i18n/texts";
import { wordingFor } from "../model/fault-text";
import type { Place, Problem } from "../model/problem";
import type { Reading } from "../sheets/read/reading";
import { placeName } from "../sheets/results/days/rep-plans";
import { fingerprint, inputsFingerprint } from "../sheets/state/fingerprint";
import type { Outcome } from "./outcome";

const MOST_NAMED = 5;
const KINDS = ["added", "removed", "changed"] as const;

function differences(before: Place[], after: Place[]): Record<(typeof KINDS)[number], string[]> {
  // One customer's edit moves the steering of the neighbours too.
  const own = (place: Place): string => fingerprint({ ...place, adjustments: undefined });
  const [old, now] = [before, after].map((places) => new Map(places.map((place) => [place.id, own(place)])));
  return {
    added: [...now.keys()].filter((id) => !old.has(id)),
    removed: [...old.keys()].filter((id) => !now.has(id)),
    changed: [...now.keys()].filter((id) => old.has(id) && old.get(id) !== now.get(id)),
  };
}

function describe(before: Problem, after: Problem, { language }: Outcome["context"]): string {
  const text = JOB_TEXTS[language].job;
  const [reps, customers] = [differences(before.reps, after.reps), differences(before.customers, after.customers)];
  const places = differences(before.places ?? [], after.places ?? []);
  const parts = KINDS.flatMap((kind) => {
    const problem = kind === "removed" ? before : after;
    const { rep, customer, list } = wordingFor(problem, language);
    const further = (problem.places ?? []).filter(({ id }) => places[kind].includes(id)).map(placeName);
    const names = [...reps[kind].map((id) => rep(id)), ...customers[kind].map((id) => customer(id)), ...further];
    return names.length ? text[kind](list(names, { most: MOST_NAMED })) : [];
  });
  const settingsOf = ({ days, costPerHour, travel }: Problem): string =>
    fingerprint([days, costPerHour, { ...travel, hours: undefined, known: undefined }]);
  if (parts.length === 0 || settingsOf(before) !== settingsOf(after)) parts.push(text.settings);
  return parts.join("; ");
}

/** A sentence on how the inputs, read afresh, differ from those of the outcome. Undefined if they do not. */
export function changedInputs({ result, context }: Outcome, { problem, issues }: Reading): string | undefined {
  const text = JOB_TEXTS[context.language].job;
  if (!problem) return text.inputsChanged(text.nowFaulty(issues[0].cause));
  if (inputsFingerprint(problem) === result.inputs) return undefined;
  return text.inputsChanged(describe(context.problem, problem, context));
}
