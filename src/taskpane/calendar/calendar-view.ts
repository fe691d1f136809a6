// Runs in the job worker.
import { formatFor } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { Reading } from "../../sheets/read/reading";
import type { InputView } from "../worker/views";

/** A line for each row of the calendar that falls in the plan: what, who and when. */
export function calendarViewOf({ calendar, tables, problem }: Reading, language: Language): InputView["calendar"] {
  const { list, shortDay, time } = formatFor(language, { days: problem?.days ?? 28 });
  const reps = tables.reps?.rows.map(({ id, name }) => ({ id, name })) ?? [];
  const nameOf = (id: string): string => reps.find((rep) => rep.id === id)?.name ?? id;
  const rows = new Map(calendar.entries.map(({ cell }) => [cell, [] as typeof calendar.entries]));
  for (const entry of calendar.entries) rows.get(entry.cell)!.push(entry);
  const entries = [...rows].map(([cell, own]) => {
    const who = own[0].reps ? list(own[0].reps.map(nameOf), { most: 3 }) : TEXTS[language].reading.allReps;
    const days = [...new Set(own.flatMap((entry) => entry.days))].map(shortDay);
    const times = own.map(({ from, to }) => `${from > 0 ? time(from) : ""}–${to < Infinity ? time(to) : ""}`);
    const when = [list(days, { most: 5 }), ...new Set(times)].filter((part) => part !== "–");
    return { text: `${own[0].name} · ${who} · ${when.join(" ")}`, cell };
  });
  return { hasSheet: calendar.sheets.length > 0, entries, reps };
}
