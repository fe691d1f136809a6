// The formulas' errors.

export const formulas = {
  errorInArgument: (error: string) => `An argument holds the error ${error}.`,
  unknown: {
    rep: (text: string) => `There is no rep "${text}" in the tables.`,
    customer: (text: string) => `There is no customer "${text}" in the tables.`,
    place: (text: string) => `There is no rep or customer "${text}" in the tables that the formula was given.`,
  },
  ambiguous: (text: string, labels: string) => `"${text}" fits several places. Write ${labels}.`,
  idOrRow: (number: string, header: string) =>
    `${number} can be a number under "${header}" or a row's place in the list. Choose "Set up" in the pane, then pass all of the list's columns and Settings.`,
  zeroInList: (label: string) =>
    `Excel may pass an empty cell as 0, which is also an ID. Write "${label}" for it, and select no empty cell.`,

  inTable: (table: number, row: number, column: number, cause: string) =>
    `Table ${table}, row ${row}, column ${column}: ${cause}`,
  zeroOrEmpty:
    "Excel may pass an empty cell as 0, and here that makes a difference. Add an empty row below the table to its range, or type '0 for zero.",
  notATable: (text: string) => `"${text}" is a single value, not a table.`,

  tooWide: (columns: number) =>
    `Places take one column of IDs or two of coordinates, not ${columns} columns. Put TRANSPOSE around a row of IDs.`,
  tooManyCells: (starts: number, ends: number) =>
    `${starts} by ${ends} places are more than a million times. Select fewer rows.`,
  notCoordinates: (text: string) => `Two columns are coordinates, but "${text}" is not two numbers.`,
  notOnGlobe: (text: string) =>
    `"${text}" is not a latitude and a longitude. For X and Y, also pass the settings with "Hours per unit".`,
  coordinatesWithRoads:
    "A table of travel times knows places by ID, not by coordinates. Give IDs, or leave that table out.",
  noRoad: (from: string, to: string) => `There is no road from "${from}" to "${to}".`,

  noMoney: 'This workbook plans without money, so a tour has no value. See the setting "Plan by".',
  oneRep: "The first argument is one rep's ID or name.",
  stopsInABlock: (rows: number, columns: number) =>
    `The stops are one row or one column, not ${rows} rows of ${columns} columns.`,
  nightWithoutStop: (word: string) => `"${word}" must follow a stop: the rep stays at the day's last customer.`,
  oneDay: "Only one single value may follow the stops: the day.",
  notADay: (text: string) =>
    `"${text}" is neither a table nor a day. Write a weekday, a date, or the day's number from 1.`,
  dateWithoutWeek: 'A date needs the setting "Week of". Pass the settings with it, or write the weekday.',
  dateOutsidePlan: (weekOf: string) => `The date is not in the plan, which starts on ${weekOf}.`,

  appointment: (customer: string, day: string, time: string, rep: string) =>
    `The tour clashes with the appointment at ${customer} on ${day}${time && ` at ${time}`}${rep && ` with ${rep}`}.`,
  meeting: (name: string, day: string, time: string) =>
    `The tour clashes with the meeting on ${day}${time && ` at ${time}`} (${name}).`,
  shortDay: (rep: string, day: string, from: string, to: string) =>
    `On ${day}, ${rep} works only from ${from} to ${to}.`,
  startsAt: (rep: string, place: string) => `${rep} starts at ${place}.`,
  endsAt: (rep: string, place: string) => `${rep} ends the day at ${place}.`,
  onDayOfTrip: (day: number, cause: string) => `Day ${day} of the trip: ${cause}`,
  fitsNoDay: (day: string, cause: string) => `Fits no day. ${day} comes closest: ${cause}`,
};
