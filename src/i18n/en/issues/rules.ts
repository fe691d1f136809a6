// What can be wrong with the plan's days, the classes and the rules for visits.
import { n } from "../reading";
import type { Text } from "./text";

export const ruleIssues = {
  tooManyDays: (value: number, limit: number): Text => [
    `${n(value)} is too many: a week has at most 7 days, and a plan at most ${limit}.`,
    `Set Days to the working days of one week, and Weeks to ${limit / 7} or fewer.`,
  ],
  noWeekOf: (): Text => [
    "There are dates, but nothing says which week is planned.",
    'Add the setting "Week of" with the date of the plan\'s first Monday.',
  ],
  weekOfAssumed: (monday: string): Text => [
    `Dates are counted from Monday ${monday}, because no week is given.`,
    'Add the setting "Week of" with the date of the plan\'s first Monday.',
  ],
  notMonday: (given: string, monday: string): Text => [
    `${given} is not a Monday, so the plan starts on ${monday}.`,
    "Enter the Monday of the week that you mean.",
  ],
  dateSystem: (): Text => [
    'Formulas need "Week of" to be a Monday, in a workbook that does not use the 1904 date system.',
    "Enter a Monday, or turn that system off in Excel's advanced options and check the dates.",
  ],
  beyondWeek: (days: number): Text => [
    `The plan has only the first ${days} days of the week, so the later ones here are not used.`,
    'Raise the setting "Days" to plan them.',
  ],
  noEffect: (header: string, needed: string): Text => [
    `"${header}" has no effect without "${needed}".`,
    "Fill that in too.",
  ],
  minAboveMax: (least: number, most: number): Text => [
    `Visits are to be at least ${least}, but at most ${most}.`,
    "Change one of the two.",
  ],
  unknownRep: (header: string, text: string): Text => [
    `"${text}" in "${header}" is not a rep.`,
    "Use an id or a name from the list of reps, with semicolons between several.",
  ],
  ambiguousRep: (header: string, text: string): Text => [
    `"${text}" in "${header}" fits several reps.`,
    "Use the exact id.",
  ],
  unknownCurrentRep: (header: string, text: string): Text => [
    `"${text}" in "${header}" does not name one rep. These customers count as having none today.`,
    "Use an id or a name from the list of reps.",
  ],
  twoClassTables: (taken: string, other: string): Text => [
    `Both ${taken} and ${other} begin a table of classes.`,
    'Put the right one alone on a sheet named "Classes", or set "Use classes" to no.',
  ],
  classTwice: (label: string, first: string): Text => [
    `The class "${label}" is already in ${first}.`,
    "Delete one of the two rows.",
  ],
  classColumnNotUsed: (header: string): Text => [
    `"${header}" in the table of classes is not used.`,
    'If it should be, head it "Visit every (days)", "Duration (min)", "Profit" or "Margin %".',
  ],
  unknownClass: (label: string): Text => [
    `The class "${label}" is not in the table of classes, so its customers get nothing from there.`,
    "Add a row for it, or correct the label.",
  ],
  wordForFigure: (header: string, text: string, count: number): Text => [
    `"${text}" in "${header}" is no figure, and counts as empty${count > 1 ? `, as do ${n(count - 1)} more such cells` : ""}.`,
    "Enter an estimate if you have one.",
  ],
  yearlyProfit: (header: string, median: number): Text => [
    `"${header}" is taken as the profit of one visit, but figures such as ${n(median)} look like those of a year. Driving then counts for next to nothing.`,
    'If they are, choose the column as Annual revenue or Annual margin, and set "Plan by" to revenue.',
  ],
  mustButNotDue: (name: string): Text => [
    `"${name}" is not due yet, but must be visited, and so will be.`,
    "Remove the must-visit if it can wait.",
  ],
  twoTimes: (first: string, second: string): Text => [
    `The appointment is both at ${first} and at ${second}.`,
    "Give its time once.",
  ],
  vagueAppointments: (text: string): Text => [
    `"${text}" names several appointments, but not the day of each.`,
    "Enter their dates.",
  ],
  appointmentOutsidePlan: (): Text => [
    "This appointment is not on a working day of the plan, and has no effect on it.",
    'Check its day against the settings "Week of" and "Days".',
  ],
  appointmentOutsideHours: (time: string): Text => [
    `The appointment at ${time} does not fit the customer's hours. It is kept all the same.`,
    "Check its day and time.",
  ],
  appointmentWhenClosed: (): Text => [
    "The customer's hours leave no room for this appointment.",
    "Change the hours, or give the appointment both a day and a time.",
  ],
  appointmentRepNotAllowed: (rep: string): Text => [
    `The appointment is with "${rep}", who is not among the allowed reps.`,
    "Change one of the two.",
  ],
  appointmentRepFaulty: (rep: string): Text => [
    `The appointment is with "${rep}", whose row has an error.`,
    "Mend that rep's row.",
  ],
};
