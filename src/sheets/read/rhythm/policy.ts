// The figures of the rhythm's policy, which docs/method.md puts into formulas. `npm run bench:season` shows their effect.
export const POLICY = {
  /** Shares of a rep's hours. Below the first, no one who is due waits. From the second to 1, the pressure rises. */
  idleLoad: 0.4,
  roomyLoad: 0.7,
  /** The chance that a later plan cannot fit a visit into a given day, without pressure and under full pressure. */
  leastRisk: 0.1,
  mostRisk: 0.45,
  /** How much counts of a later detour, which that plan will shorten, and of the days by which a visit comes sooner. */
  detourShare: 0.6,
  sooner: 0.5,

  // In hours of driving: these trade against kilometres.
  /** What even the best placed visit is taken to add to a later tour. */
  onTheWay: 0.12,
  /** What is lost at the edge of the tolerance, by passing it, and with each further day. */
  timing: 0.02,
  slip: 0.45,
  dailyLoss: 0.04,
  /** What is gained on a weekday that has had no visits lately. */
  spread: 0.1,
  /** No customer with a rhythm is worth less. */
  leastWorth: 2,

  // In visits: these rank the claims when time is short. Each is about twice the last, to outweigh a detour.
  /** What the time of a usual visit is worth in a later plan, and what keeping a rhythm adds to that. */
  laterTime: 2,
  keeping: 2,
  /** A customer would go unseen for two intervals. */
  overdue: 6,
  /** An important customer is due. */
  protection: 14,
  /** A customer would go unseen for three intervals. A part falls due days before, since a last day may be taken. */
  starving: { atLast: 20, before: 15, days: 3 },
};
