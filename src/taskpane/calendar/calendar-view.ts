// Runs in the job worker.
import { formatFor } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import type { Reading } from "../../sheets/read/reading";
import type { InputView } from "../worker/views";

/** A line for each row of the calendar that falls in the plan: what, who and when. */
export function calendarViewOf({ calendar, tables, problem }: Reading, language: Language): InputView["calendar"] {
  const { list, shortDay, time } = formatFor(language, { days: problem?.days ?? 28 });
  const reps = tables.reps?.rows.map(({ id, name }) => ({ id, name })) ?? [];
  const nameOf = (id: string): string => reps.find((rep) => rep.id === id)?.name ?? id;
  const { since, until } = JOB_TEXTS[language].replan;
  function spanText({ from, to }: { from: number; to: number }): string | [] {
    if (to === Infinity) return from > 0 ? since(time(from)) : [];
    return from > 0 ? `${time(from)}–${time(to)}` : until(time(to));
  }
  const rows = new Map(calendar.entries.map(({ cell }) => [cell, [] as typeof calendar.entries]));
  for (const entry of calendar.entries) rows.get(entry.cell)!.push(entry);
  const entries = [...rows].map(([cell, own]) => {
    const who = own[0].reps ? list(own[0].reps.map(nameOf), { most: 3 }) : TEXTS[language].reading.allReps;
    const days = [...new Set(own.flatMap((entry) => entry.days))].map(shortDay);
    const when = [list(days, { most: 5 }), ...new Set(own.flatMap(spanText))];
    return { text: `${own[0].name} · ${who} · ${when.join(" ")}`, cell };
  });
  return { hasSheet: calendar.sheets.length > 0, entries, reps };
}
