/** When each event starts, by its id, in milliseconds as if its local time were UTC. It is all that cancelling needs. */
export type EventStarts = Record<string, number>;

export const weekOfId = (id: string): string => id.slice(0, "2027-01-11".length);

/** From the texts of our own calendar files. Anything else in them is passed over. */
export function eventStarts(texts: string[]): EventStarts {
  const starts: EventStarts = {};
  for (const event of texts.flatMap((text) => text.replace(/\r?\n[ \t]/g, "").split(/^BEGIN:VEVENT/m))) {
    const id = /^UID:([\w-]+@fieldweek)/m.exec(event);
    const start = /^DTSTART(?:;VALUE=DATE)?:(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d))?/m.exec(event);
    if (!id || !start) continue;
    const [year, month, day, hour, minute] = start.slice(1).map((digits = "0") => Number(digits));
    starts[id[1]] = Date.UTC(year, month - 1, day, hour, minute);
  }
  return starts;
}
