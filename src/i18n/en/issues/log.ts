// What can be wrong with the log of visits.
import type { Text } from "./text";

export const logIssues = {
  logNotUsed: (sheet: string, setting: string): Text => [
    `The sheet "${sheet}" has dates and customers, but is not read as the log of visits.`,
    `To take the last visits from it, name it in the setting "${setting}". To hear no more of it, enter (none) there.`,
  ],
  noLogOn: (sheet: string): Text => [
    `There is no sheet "${sheet}" with the columns Date and Customer.`,
    "Correct the name or the headers, or delete this row of the settings.",
  ],
  logWithoutHeaders: (sheet: string): Text => [
    `The sheet "${sheet}" no longer has the columns Date and Customer, so its visits do not count.`,
    "Give those two columns these headers.",
  ],
  emptyInLog: (header: string): Text => [`This visit has no "${header}".`, "Fill it in, or delete the row."],
  unknownInLog: (text: string): Text => [
    `"${text}" is not among the customers who are planned.`,
    "If it is one of them, write the ID or the name as in the list of customers.",
  ],
  ambiguousInLog: (text: string): Text => [`Several customers are called "${text}".`, "Write the customer's ID."],
  unknownResult: (header: string, text: string): Text => [
    `"${text}" in "${header}" does not say whether the visit took place.`,
    'Write "done", "missed" or "planned".',
  ],
  doneInFuture: (date: string): Text => [
    `This visit is logged as done on ${date}, which is still to come.`,
    'Correct the date, or write "planned".',
  ],
};
