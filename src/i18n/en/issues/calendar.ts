// What can be wrong with a rep's days and the Calendar sheet.
import { some } from "../reading";
import type { Text } from "./text";

export const calendarIssues = {
  noHoursInWeekdays: (headers: string[]): Text => [
    `No working hours were found under ${some(headers.map((header) => `"${header}"`))}, so no rule comes from there.`,
    "If working hours are meant, write them as 8-17, or as off.",
  ],
  unknownSite: (header: string, text: string, sheet: string): Text => [
    `"${text}" in "${header}" is not a place that this workbook knows.`,
    `Name a rep, a customer or a row of the sheet ${sheet}, or enter coordinates. For an address, use "Find coordinates".`,
  ],
  ambiguousSite: (header: string, text: string): Text => [
    `"${text}" in "${header}" fits several places.`,
    "Give each of them a name of its own.",
  ],
  baseInstead: ({ cause, remedy }: { cause: string; remedy: string }): Text => [`${cause} The base is used.`, remedy],
  calendarNotUsed: (sheet: string, setting: string): Text => [
    `The sheet "${sheet}" has dates and reps, but is not read as the reps' calendar.`,
    `To plan around it, name it in the setting "${setting}". To hear no more of it, enter (none) there.`,
  ],
  noCalendarOn: (sheet: string): Text => [
    `There is no sheet "${sheet}" with the columns Date and Rep.`,
    "Correct the name or the headers, or delete this row of the settings.",
  ],
  entryWithoutDate: (header: string): Text => [
    `This entry has no "${header}".`,
    "Enter a date, or a weekday for every week.",
  ],
  entryWithoutRep: (header: string): Text => [`"${header}" is empty.`, 'Name one rep or several, or write "All".'],
  repeatNeedsDate: (text: string): Text => [
    `"${text}" does not say in which week the repeats begin.`,
    "Enter the date of the first one.",
  ],
  lastBeforeFirst: (last: string, first: string): Text => [
    `"${last}" lies before "${first}".`,
    "Correct one of the two.",
  ],
  entryEndsBeforeStart: (times: string): Text => [
    `The entry does not end after it starts: ${times}.`,
    "Its times hold on each of its days. Give a half day at either end of a range its own row.",
  ],
  meetingNeedsTimes: (from: string, to: string): Text => [
    `A meeting at a place needs both "${from}" and "${to}".`,
    "Enter both times, or neither if it takes the whole day.",
  ],
  twoMeetings: (name: string, other: string, cell: string): Text => [
    `"${name}" overlaps "${other}" in ${cell}, which is at another place.`,
    "Change the times, or the reps who attend.",
  ],
  twoEnds: (name: string, other: string, cell: string): Text => [
    `"${name}" and "${other}" in ${cell} give one day two places to start, or to end.`,
    "Delete one of the two.",
  ],
  appointmentClash: (customer: string, entry: string, cell: string): Text => [
    `The appointment at "${customer}" collides with "${entry}" in ${cell}.`,
    "Move one of the two, or give the appointment to another rep.",
  ],
  lockClash: (rep: string, customer: string, entry: string, cell: string): Text => [
    `The locked visit of ${rep} to "${customer}" collides with "${entry}" in ${cell}.`,
    "Remove the lock, or change the entry.",
  ],
  lockLacksMeeting: (rep: string, entry: string, cell: string): Text => [
    `The locked day of ${rep} does not have "${entry}" from ${cell}.`,
    "Remove the lock, or change the entry.",
  ],
};
