// Proposed territories: what is said about them, their sheet, and applying them.

const ofLargest = (share?: string): string => (share ? `, which is ${share} of the largest gain found` : "");

export const territories = {
  noReps: "Territories need at least one rep.",
  unknown: {
    rep: (text: string) => `There is no rep "${text}". Give an ID or a name from the table of reps.`,
    customer: (text: string) => `There is no customer "${text}". Give an ID or a name from the table of customers.`,
    place: (text: string) => `There is no place "${text}". Give a customer, a customer's town or a candidate base.`,
  },
  ambiguous: (text: string) => `Several rows are called "${text}". Give the ID.`,
  repExists: (rep: string) => `There is a rep "${rep}" already. Give the new rep another name.`,
  tooManyReps: (most: number) => `A team can have at most ${most} reps.`,
  pinWithoutOwner: (customer: string) =>
    `${customer} has no rep to stay with. Remove the pin, or fill in the customer's current rep.`,
  stoppedEarly: "The run was stopped before there was a first option.",
  steps: {
    measuring: "Planning the usual weeks",
    proposing: "Drawing borders",
    comparing: "Planning each option",
    proving: "Proving the bounds",
  },

  change: {
    withoutRep: (rep: string, _place: string) => `${rep} leaves.`,
    newRep: (rep: string, place: string) => `${rep} joins, based at ${place}.`,
    moveBase: (rep: string, place: string) => `The base of ${rep} moves to ${place}.`,
  },
  first: (count: string) => `These are the first territories, for ${count} customers.`,
  getOwners: (count: number, figure: string) =>
    `${count === 1 ? "One customer needs" : `${figure} customers need`} an owner in any case, which does not count as a move.`,
  moving: (count: number, figure: string) => (count === 1 ? "Moving one customer" : `Moving ${figure} customers`),
  inPoints: (visits: string, hours: string) => `${visits} visits and ${hours} h of driving`,
  earns: (moving: string, gain: string, share?: string) => `${moving} gives ${gain} in four weeks${ofLargest(share)}.`,
  mayEarn: (moving: string, gain: string, share?: string) =>
    `${moving} may give about ${gain} in four weeks${ofLargest(share)}.`,
  forTheBand: (moving: string, gain: string) =>
    `${moving} evens out the workloads. The difference in four weeks is ${gain}.`,
  allProved: "The gain is proved for the weeks that were planned.",
  atLeastProved: (amount: string) => `At least ${amount} of that is proved for the weeks that were planned.`,
  someProved: "No plan without moves is as good, in the weeks that were planned.",
  notProved:
    "That lies within the gap, so it is not proved. But it shows too steadily in the planned weeks to be chance.",
  unreliable: "That is too small or too uncertain to count on in a season.",
  movesNoOne: "This option moves no one.",
  nothingSure: "No move is proposed, as the gains that were found are too small or too uncertain.",
  nothingPays: "No move was found that pays.",
  againstToday: (gain: string) => `Against today's team, expect about ${gain} in four weeks, before the reps' pay.`,
  range: (least: string, most: string) => `between ${least} and ${most}`,
  keepsBand: (range: string) => `Every workload is ${range}.`,
  missesBand: (range: string) => `Not every workload is ${range}. The options with more moves keep that band.`,
  noneKeepsBand: (range: string) =>
    `No territories were found in which every workload is ${range}. The last option comes nearest.`,
  outsideBand: "Outside the band",
  certainty: {
    proved: "Proved",
    partly: "Partly proved",
    atLeast: (amount: string) => `At least ${amount} proved`,
    unreliable: "Too small or uncertain",
    withinGap: "Within the gap",
  },
  notes: {
    stopped: "The run was stopped or ran out of time, so options may be missing and the bounds may be wide.",
    dropsDemands:
      "Without moves, the must-visits, minimums and weekly appointments cannot all be met. So no option counts them as demands.",
    pins: (count: number, figure: string) =>
      count === 1 ? "One pinned customer stays with their rep." : `${figure} pinned customers stay with their reps.`,
    weeks: (count: number) =>
      `Each option was planned with equal effort for the same ${count} usual weeks, without leave, holidays or dated appointments. The figures are for four of them.`,
    stretching:
      "A gain is the difference in value or, if that is less, an estimate for a whole season, in which weekly plans stretch intervals when time is short.",
    workload:
      "Workload is the time for all visits that are due and their driving, also those that do not fit, as a share of the rep's hours.",
    money:
      "Value and margin are what the visits earn, less the costs of driving, days and nights. No territories with as few moves earn more than the bound.",
    nearestRep: "In the figures before, a customer without an owner counts with the nearest rep.",
    ownersDoNotBind: 'Weekly plans keep to the owners only if the setting "Other reps may step in" is No or an amount.',
  },

  sheet: {
    name: "Territories",
    madeAt: (time: string) => `Proposed on ${time}`,
    options: "Options, for four weeks",
    curve: "The gain by the number of customers moved.",
    moved: "Customers moved",
    chosen: (moved: number) => `${moved} (shown here)`,
    gain: "Gain",
    share: "Of largest",
    value: "Value",
    bound: "Bound",
    gap: "Gap",
    certainty: "Certainty",
    reps: "Reps, for four weeks",
    rep: "Rep",
    team: "Team",
    before: "Before",
    after: "After",
    customers: "Customers",
    workload: "Workload",
    driving: "Driving (h)",
    visits: "Visits",
    margin: "Margin less costs",
    coverage: "Coverage: the share of the visits due that are made",
    ofClass: (label: string) => `Class ${label}`,
    allCustomers: "All customers",
    notes: "How to read this",
    owners: "Customers and their reps",
    handOvers: (count: number) => `Hand-overs (${count})`,
    customer: "Customer",
    place: "Place",
    class: "Class",
    from: "From",
    to: "To",
  },
  noMap: (detail: string) => `The sheet has no map, as it could not be drawn (${detail}).`,

  outdated: "The inputs have changed since these territories were proposed. Propose them again.",
  keptHeader: (date: string) => `Rep until ${date}`,
  nothingToApply: "This option changes no cell.",
  applied: (cells: number) =>
    `The territories are applied: ${cells === 1 ? "one cell was" : `${cells} cells were`} changed.`,
  keptIn: (header: string) => `The old owners are kept in the column "${header}".`,
  deleteRow: (rep: string) => `Delete the row of ${rep} from the reps once they have left.`,

  cli: {
    band: "two percentages, the lower first, such as 70-100",
    repAtPlace: "a rep and a place, such as Anna@Kassel",
    applyNeedsOut: "--apply needs --out, which names the workbook to write.",
  },
};
