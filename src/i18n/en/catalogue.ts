// Every sheet, column and setting that a workbook can have, in the order in which they are shown. Users write against
// these headers: one that is reworded must stay among the vocabulary's names.

export interface Label {
  header: string;
  /** One line for the template, the pane and the manual. */
  help: string;
}

const hoursOn = (day: string): Label => ({ header: day, help: `Opening hours on ${day}s: 9-12, 14-18 or closed.` });

/** Where a customer, a rep or a candidate base is. */
const location = {
  lat: { header: "Latitude", help: "Degrees north, such as 54.32." },
  lon: { header: "Longitude", help: "Degrees east, such as 10.13; west is negative." },
  coordinates: { header: "Coordinates", help: "Latitude and longitude in one cell: 54.32, 10.13." },
  x: { header: "X", help: "With Y, a position on a plane instead of on the globe." },
  y: { header: "Y", help: "See X." },
  street: { header: "Street", help: "The street, or the whole address." },
  houseNumber: { header: "House number", help: "If it is not part of the street." },
  postcode: { header: "Postcode", help: "Enough to find coordinates." },
  town: { header: "Town", help: "Used where there is no postcode." },
  state: { header: "State", help: "Or province, as a name or a code. No row is put in another one." },
  country: { header: "Country", help: "A name or a code, such as DE." },
  foundBy: { header: "Found by", help: "Written by Fieldweek: where the coordinates came from." },
  accuracy: { header: "Accuracy", help: "Written by Fieldweek: how exact the coordinates are." },
};

export const catalogue = {
  sheets: {
    customers: { header: "Customers", help: "One row for each customer." },
    reps: { header: "Reps", help: "One row for each rep, with the base." },
    bases: { header: "Candidate bases", help: "Optional: places that the advice tries as a base." },
    classes: { header: "Classes", help: "Optional: the interval, duration and value of each class." },
    settings: { header: "Settings", help: "Optional: one row for each setting." },
    travel: { header: "Travel times", help: "Optional: driving times between the places." },
  },
  location,
  customers: {
    id: { header: "ID", help: "Unique among the customers. Without it, the name is used." },
    name: { header: "Name", help: "Shown in the plan." },
    ...location,
    profit: { header: "Profit", help: "The margin that one visit is expected to earn." },
    duration: { header: "Duration (min)", help: "How long a visit takes." },
    class: { header: "Class", help: "A, B, C or any label. The Classes table fills this customer's empty cells." },
    annualRevenue: { header: "Annual revenue", help: "With Margin %, gives a visit its value in a plan by revenue." },
    annualMargin: { header: "Annual margin", help: "Instead of Annual revenue and Margin %." },
    marginShare: { header: "Margin %", help: "The share of the revenue that is margin: 22% or 0.22." },
    openingHours: { header: "Opening hours", help: "The whole visit fits inside them: Mo-Fr 9-12, 14-18; Sa 9-13." },
    opens: { header: "Opens", help: "With Closes, the same opening hours on every day." },
    closes: { header: "Closes", help: "The visit is over by then." },
    monday: hoursOn("Monday"),
    tuesday: hoursOn("Tuesday"),
    wednesday: hoursOn("Wednesday"),
    thursday: hoursOn("Thursday"),
    friday: hoursOn("Friday"),
    saturday: hoursOn("Saturday"),
    sunday: hoursOn("Sunday"),
    earliest: { header: "Earliest", help: "A visit starts no earlier." },
    latest: { header: "Latest", help: "A visit starts no later." },
    windows: { header: "Time windows", help: "When a visit may start: 9-11, 14-16 or Tu 9-11." },
    visitDays: { header: "Visit days", help: "Visits only on these days: Mo, We-Fr." },
    closedOn: { header: "Closed on", help: "No visit on these weekdays or dates." },
    mustVisit: { header: "Must visit", help: "Yes: visited even at a loss." },
    allowedReps: { header: "Allowed reps", help: "Only these reps may visit: ids or names, with commas." },
    currentRep: {
      header: "Current rep",
      help: "Who has the customer today. Only for comparison: it does not bind the plan.",
    },
    minVisits: { header: "Min visits", help: "At least this many visits in the plan." },
    maxVisits: { header: "Max visits", help: "At most this many. If empty: 1, or Min visits if that is more." },
    minDaysApart: { header: "Min days apart", help: "Between two visits: 2 allows Monday and Wednesday." },
    appointmentDay: { header: "Appointment day", help: "The day of a fixed visit: a weekday or a date." },
    appointmentTime: { header: "Appointment time", help: "The start of a fixed visit." },
    appointmentRep: { header: "Appointment rep", help: "The rep of a fixed visit." },
    lastVisit: { header: "Last visit", help: "A date. If empty, the customer is due." },
    visitEvery: { header: "Visit every (days)", help: "Due this many days after the last visit." },
    dueOn: { header: "Next visit due", help: "A date. It wins over Visit every, until the last visit has reached it." },
    active: { header: "Active", help: "No, or a status such as closed or inactive, leaves the row out." },
  },
  reps: {
    id: { header: "ID", help: "Unique among the reps. Without it, the name is used." },
    name: { header: "Name", help: "Shown in the plan." },
    ...location,
    from: { header: "From", help: "Leaves the base no earlier." },
    to: { header: "To", help: "Is home no later." },
    workingHours: { header: "Working hours", help: "From and To in one cell: 8-17 or Mo-Th 8-17." },
    dayLength: { header: "T", help: "Instead of From and To: works from 0 to T." },
    days: { header: "Working days", help: "Works only on these days: Mo-Th." },
    daysOff: { header: "Days off", help: "Ill or on leave: weekdays or dates, such as We." },
    maxTours: { header: "Max tours", help: "At most this many tours in the plan." },
    maxDailyHours: { header: "Max hours per day", help: "From leaving to returning, with waiting and the break." },
    maxTotalHours: { header: "Max total hours", help: "The same, summed over the whole plan." },
    maxWeeklyHours: { header: "Max hours per week", help: "Max total hours, for a plan of one week." },
    minVisits: { header: "Min visits", help: "Makes at least this many visits in the plan." },
    maxVisits: { header: "Max visits", help: "Makes at most this many visits in the plan." },
    maxReachHours: {
      header: "Max drive from base (h)",
      help: "Visits only customers within this direct drive of the base.",
    },
    costPerDay: { header: "Cost per day", help: "Charged for each tour." },
    breakDuration: { header: "Break (min)", help: "The length of the lunch break." },
    breakFrom: { header: "Break from", help: "The break starts no earlier; 12:00 if empty." },
    breakTo: { header: "Break starts by", help: "The break starts no later; an hour after Break from if empty." },
    maxNights: { header: "Max nights away", help: "Nights in a row away from home; none if empty." },
    nightCost: { header: "Cost per night", help: "Charged for each night away." },
  },
  bases: {
    id: { header: "ID", help: "Optional." },
    name: { header: "Name", help: "A place where one more rep could be based." },
    ...location,
  },
  settings: {
    days: { header: "Days", help: "Working days of a week, from Monday: 5 is Monday to Friday." },
    weeks: { header: "Weeks", help: "How many weeks to plan, 1 to 4." },
    weekOf: { header: "Week of", help: "The date of the plan's first Monday." },
    costPerHour: { header: "Cost per hour", help: "What an hour of driving costs." },
    planBy: { header: "Plan by", help: "Profit, revenue, class or visits. The last two need no money." },
    useClasses: { header: "Use classes", help: "Yes: the Classes table fills the customers' empty cells." },
    salesResponse: {
      header: "Sales response",
      help: "In a plan by revenue: 1% more visits sell this many percent more.",
    },
    speedKmh: { header: "Speed (km/h)", help: "The average speed on the road." },
    detourFactor: { header: "Detour factor", help: "How much longer the road is than the straight line." },
    hoursPerUnit: { header: "Hours per unit", help: "With X and Y: the driving time for a distance of 1." },
    roundTo: { header: "Round travel time to", help: "Each drive is rounded to this step: 0.1 or 5 min." },
    roundDownTo: { header: "Round travel time down to", help: "The same, but always down." },
    estimateMissing: {
      header: "Estimate missing travel times",
      help: "Yes: pairs that the Travel times sheet lacks go by the straight line.",
    },
    sameBothWays: {
      header: "Same travel time both ways",
      help: "Yes: a time given for one direction also holds for the way back.",
    },
    decimalMark: {
      header: "Decimal mark",
      help: "Comma or point. Needed only where text such as 1.234 can be read both ways.",
    },
    dateOrder: {
      header: "Date order",
      help: "DMY or MDY. Needed only where text such as 01/02/2027 can be read both ways.",
    },
    timeLimit: { header: "Time limit (s)", help: "The longest that a run may take." },
    newRepCost: { header: "Weekly cost of one more rep", help: "The advice says whether one more rep would cover it." },
  },
  settingsHeader: ["Setting", "Value"],
  /** The rows of Settings that keep the user's choices. The vocabulary's labels read them back. */
  choices: {
    sheet: (table: string): string => `${table} sheet`,
    column: (table: string, header: string): string => `${table} column: ${header}`,
    valueForAll: (table: string, header: string): string => `All ${table.toLowerCase()}: ${header}`,
    ignored: (table: string, header: string): string => `Ignore in ${table.toLowerCase()}: ${header}`,
    noColumn: "(none)",
  },
};

export type Catalogue = typeof catalogue;
