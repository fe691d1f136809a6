// What can be wrong with a cell's value.
import { EXPECTED, n, type Expected } from "../reading";
import type { Text } from "./text";

export const valueIssues = {
  badValue: (header: string, text: string, expected: Expected): Text => [
    `"${text}" is not understood as "${header}".`,
    `Enter ${EXPECTED[expected]}.`,
  ],
  errorValue: (header: string, text: string): Text => [
    `"${header}" holds the error ${text}.`,
    "Mend the formula, or type the value.",
  ],
  notCalculated: (header: string): Text => [
    `The formulas for "${header}" give no value in any row.`,
    "If another program wrote this file, open it in Excel and save it again.",
  ],
  outOfRange: (header: string, text: string, least: number, most: number): Text => [
    `"${header}" cannot be ${text}.`,
    `Enter ${most === Infinity ? `${n(least)} or more` : `a number from ${n(least)} to ${n(most)}`}.`,
  ],
  ambiguousNumber: (header: string, text: string): Text => [
    `"${text}" in "${header}" can be read with decimals or with thousands.`,
    'Enter it as a number, or add the setting "Decimal mark" with "comma" or "point".',
  ],
  ambiguousDate: (header: string, text: string): Text => [
    `"${text}" in "${header}" can be read with the day or the month first.`,
    'Write it as 2027-01-13, or add the setting "Date order" with DMY or MDY.',
  ],
  ambiguousWord: (where: string, text: string): Text => [
    `"${text}" in "${where}" has another meaning in each of the languages that this list mixes.`,
    "Write the word in full, or keep to one language.",
  ],
  turnedIntoDate: (header: string): Text => [
    `"${header}" holds a date. Excel turns entries such as 9-12 or 1.5 into dates.`,
    "Format the cell as text or as a number, and type the value again.",
  ],
  wrongUnit: (header: string): Text => [
    `"${header}" is not in a unit of time that can be used.`,
    "Give it in hours or minutes, and say which in the header.",
  ],
  needsNumberFormat: (header: string, time: string, number: string): Text => [
    `A formula cannot see whether "${header}" means ${time} or ${number}.`,
    "Put (h:mm) in the header if it holds times, or write the value with its unit.",
  ],
  formulasWouldDiffer: (header: string, time: string, number: string): Text => [
    `"${header}" is read as ${time}, but formulas such as TOURVALUE see only ${number}.`,
    "Put (h:mm) in the header, or write the whole column in one way.",
  ],
  decimalTime: (header: string, text: string, time: string): Text => [
    `${text} in "${header}" is read as decimal hours, which is ${time}.`,
    "Write clock times with a colon. If decimal hours are meant, put (h) in the header.",
  ],
  suspiciousDuration: (header: string, text: string, time: string): Text => [
    `${text} in "${header}" is read as ${time} hours, which looks like the wrong unit.`,
    "Put (min) or (h) in the header, whichever is meant.",
  ],
  endsBeforeStart: (header: string, text: string): Text => [
    `"${header}" ends before it starts: ${text}.`,
    "Correct the times. Afternoons are 14:00 or 2 pm.",
  ],
  colonForComma: (header: string, text: string): Text => [
    `"${text}" in "${header}" is read as if a comma stood between its periods.`,
    "Replace that colon with a comma.",
  ],
};
