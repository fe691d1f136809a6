// The Tours sheet. Saved workbooks are read by its headers and lock words, so those must not change.

/** A cause and its remedy. */
export type Complaint = [cause: string, remedy: string];

export const toursSheet = {
  name: "Tours",
  hint: 'You can edit the yellow columns and add or delete rows. Then choose "Check plan" or "Optimize week".',
  header: {
    rep: "Rep",
    repName: "Rep name",
    day: "Day",
    order: "Order",
    customer: "Customer",
    name: "Name",
    lock: "Lock",
    leave: "Leave",
    drive: "Drive",
    parking: "Parking",
    arrival: "Arrival",
    wait: "Wait",
    start: "Start",
    end: "End",
    margin: "Margin",
    driveHome: "Drive home",
    home: "Home",
    value: "Tour value",
    break: "Break",
    night: "Night away",
    steering: "Steering",
    costs: "Tour costs",
    hours: "Hours",
    startsAt: "Starts from",
    endsAt: "Ends at",
    visits: "Visits",
    calendar: "Calendar",
    fault: "Broken rule",
  },
  lock: { visit: "visit", confirmed: "confirmed", tour: "tour", day: "day" },
  yes: "yes",
  countOf: (count: number, most: number) => `${count} of ${most}`,

  noColumn: (header: string): Complaint => [
    `The column "${header}" is missing, so the plan on this sheet cannot be read.`,
    "Put the column or its header back, or delete the sheet to go back to the last plan.",
  ],
  empty: (header: string): Complaint => [`The row has no "${header}".`, "Fill it in, or delete the row."],
  unknown: {
    rep: (typed: string): Complaint => [`There is no rep "${typed}".`, "Type a rep's id or name, or delete the row."],
    customer: (typed: string): Complaint => [
      `There is no customer "${typed}".`,
      "Type a customer's id or name, or delete the row.",
    ],
  },
  ambiguous: (typed: string, ids: string): Complaint => [`"${typed}" can mean ${ids}.`, "Type the id."],
  badDay: (typed: string, first: string, last: string): Complaint => [
    `"${typed}" does not name one day of the plan.`,
    `Type a day from "${first}" to "${last}".`,
  ],
  badOrder: (typed: string): Complaint => [
    `The order "${typed}" is not a number.`,
    "Type a number such as 2 or 2.5, or leave the cell empty.",
  ],
  badLock: (typed: string): Complaint => [
    `"${typed}" is not a lock.`,
    'Choose "visit", "confirmed", "tour" or "day", or leave the cell empty.',
  ],
  badNight: (typed: string): Complaint => [`"${typed}" is neither yes nor no.`, 'Type "yes", or leave the cell empty.'],
  badStart: (typed: string): Complaint => [
    typed ? `"${typed}" is not a time.` : "The visit is confirmed, but has no start.",
    'Type the time at which the visit starts, or change the lock to "visit".',
  ],
  startIgnored: (typed: string): Complaint => [
    `The start ${typed} is not used, because the visit is not confirmed.`,
    'Set the lock to "confirmed" to keep this time.',
  ],
  rowIgnored: (typed: string): Complaint => [
    `"${typed}" is not used, because the column "Customer" is empty in this row.`,
    "Type the customer there, or move the note to a sheet of your own.",
  ],
  gone: (what: string, visits: number): Complaint => [
    `${what} is no longer part of the inputs, so ${visits === 1 ? "one visit is" : `${visits} visits are`} taken out of the plan.`,
    "There is nothing to do if you meant that.",
  ],
  twiceLocked: (customer: string, day: string): Complaint => [
    `${customer} is locked twice on ${day}.`,
    "Delete one of the two rows.",
  ],
  appointmentPrevails: (customer: string, day: string): Complaint => [
    `${customer} has an appointment on ${day} with another rep or time, so this lock is not used.`,
    "Change the appointment in the list of customers, or clear the lock.",
  ],
  meetingStays: (meeting: string, tour: string): Complaint => [
    `${meeting} is a meeting in the calendar, so it stays with ${tour}.`,
    "To move or remove it, change its entry in the calendar.",
  ],
  nightNotLast: (customer: string): Complaint => [
    `${customer} is not the last visit of the tour. The night is spent at the last visit.`,
    "Change the order, or clear the cell if the tour should end at home.",
  ],
  lockCarried: (lock: string): Complaint => [
    `The lock "${lock}" came along when this visit was moved, and is not used here.`,
    "To lock the new tour or day, set the lock in one of its other rows.",
  ],
  lockRemains: (what: string): Complaint => [
    `${what} is still locked by this cell.`,
    "To unlock it, clear the lock in all of its rows.",
  ],
  otherWeek: (date: string): Complaint => [
    `The locks were set for the week of ${date}, and are not used for another week.`,
    'Set "Week of" back, or set the locks again after the next run.',
  ],
};
