// What a bound proves.

const lead = (underLocks: boolean): string => (underLocks ? "Under your locks, no plan" : "No plan");

export const gap = {
  optimal: (underLocks: boolean): string =>
    underLocks ? "This plan is optimal under your locks." : "This plan is optimal: no plan can earn more.",
  within: (distance: string, underLocks: boolean) =>
    `${lead(underLocks)} can earn more than ${distance} above this one.`,
  below: (share: string, underLocks: boolean, isSteered: boolean) =>
    `This plan is within ${share} of the best plan${underLocks ? " under your locks" : ""}` +
    `${isSteered ? ", counting money and steering together" : ""}.`,
  /** Another plan may well earn more money, and keep the rhythm less. */
  steered: {
    optimal: (underLocks: boolean): string =>
      `This plan is optimal${underLocks ? " under your locks" : ""}, counting money and steering together.`,
    within: (distance: string, underLocks: boolean) =>
      `${lead(underLocks)} can do more than ${distance} better than this one, counting money and steering together.`,
  },
  saving: (claim: { underLocks: boolean; isSteered: boolean; share: string; size?: string }) =>
    `${lead(claim.underLocks)} with the same ${claim.isSteered ? "margins and steering" : "visits"} ` +
    `can save more than ${claim.share}${claim.size ? ` (${claim.size})` : ""}.`,
  /** For a line of its own, which leads to the whole claim. */
  brief: {
    optimal: (underLocks: boolean): string => `This plan is optimal${underLocks ? " under your locks" : ""}.`,
    within: (distance: string, underLocks: boolean) =>
      `Proved within ${distance} of the best plan${underLocks ? " under your locks" : ""}.`,
    saving: (share: string) => `At most ${share} could be saved.`,
    tooWide: "The proof says little so far.",
  },
  saved: {
    driving: (percent: string) => `${percent} of the driving`,
    costs: (percent: string) => `${percent} of the costs`,
  },
  shareOf: {
    driving: (percent: string) => `${percent} of driving`,
    costs: (percent: string) => `${percent} of costs`,
  },
  ofDriving: (hours: string) => `${hours} of driving`,
  hoursWorth: (hours: string, amount: string) => `${hours}, which cost ${amount}`,
  anyPlan: (amount: string, underLocks: boolean) =>
    `With other visits, too, no plan ${underLocks ? "that keeps the locks " : ""}gains more than ${amount}.`,
  tooWide: "The bound is still too far off to say how much driving could be saved.",
};
