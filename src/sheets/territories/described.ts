// Proposed territories in words and figures. Amounts, hours and visits are for four weeks.

export interface OptionLine {
  moved: number;
  value: number;
  bound: number;
  gap: number;
  /** Over the first option, and as a share of the largest gain. */
  gain: number;
  share?: number;
  visits: number;
  driving: number;
  /** The gain in words: money, or else visits and driving. */
  difference: string;
  /** How much of the gain is proved, and whether the band is missed. */
  remark: string;
  /** False where the gain lies within the gap, or may not show in a season. */
  isProved: boolean;
}

export interface RepSide {
  customers: number;
  workload?: number;
  driving: number;
  visits: number;
  /** Less the costs. */
  margin: number;
  /** The share of the visits due that are made: for each class, and last for all. */
  coverage: (number | undefined)[];
}

/** A rep who joins has no before, and one who leaves has no after. */
export interface RepLine {
  name: string;
  before?: RepSide;
  after?: RepSide;
}

export interface HandOver {
  id: string;
  name?: string;
  place?: string;
  class?: string;
  from?: string;
  to: string;
  /** False for a customer who had to get an owner. */
  isMove: boolean;
}

export interface Described {
  /** The index of the option that all but `options` is about. */
  chosen: number;
  /** Then values and gains are not money, and must not be shown. */
  inPoints: boolean;
  currency?: string;
  lead: string[];
  options: OptionLine[];
  classes: string[];
  reps: RepLine[];
  team: RepLine;
  handOvers: HandOver[];
  notes: string[];
}
