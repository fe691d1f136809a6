// What can be wrong with a problem given as JSON.

export const problem = {
  kinds: {
    object: "an object in { }",
    list: "a list in [ ]",
    text: "a text in quotation marks",
    id: "a text in quotation marks that is not empty",
    flag: "true or false",
    number: "a number",
    notNegative: "a number of 0 or more",
    positive: "a number above 0",
    hoursOrNull: "hours of 0 or more, or null for no road",
    drive: "a list of three: from, to and hours",
  },
  between: (least: number, most: number) => `a number from ${least} to ${most}`,
  whole: (least: number, most: number) =>
    most === Infinity ? `a whole number of ${least} or more` : `a whole number from ${least} to ${most}`,
  oneOf: (values: string[]) => values.join(" or "),
  problem: "The problem",
  wrong: (found: string, wanted: string) => `${found} is not allowed. Give ${wanted}.`,
  missing: "This field is missing. Add it.",
  unknown: (known: string[]) => `This field is not known. Remove it, or use one of: ${known.join(", ")}.`,
  misspelt: (known: string) => `This field is not known. Write "${known}".`,
  tooMany: (count: number, limit: number) => `There are ${count}; the limit is ${limit}. Split the problem.`,
  duplicate: (value: string, first: string) => `${value} is already in ${first}. Change or remove one of the two.`,
  unknownRep: (id: string) => `No rep has the id ${id}. Correct it, or add the rep.`,
  unknownCustomer: (id: string) => `No customer has the id ${id}. Correct it, or add the customer.`,
  unknownPlace: (id: string) => `No entry of "places" has the id ${id}. Correct it, or add the place.`,
  overlaps: (other: string) => `This time overlaps ${other}. Join the two, or correct one.`,
  reversed: (upper: number, field: string, lower: number) =>
    `${upper} is less than "${field}", which is ${lower}. Correct one of the two.`,
  matrixSize: (count: number, places: number) =>
    `There are ${count} entries. Give ${places}: one for each rep, then one for each customer, then one for each entry of "places".`,
  halfTrip: (day: number) => `A trip with nights is locked as a whole. Lock this rep's tour on day ${day} too.`,
  nightNotAllowed: `A night away needs a stop, a following day, and "overnight" for the rep. Add them, or remove this field.`,
  more: (count: number) => `… and ${count} more.`,
};
