// What territories can be expected to gain over others in a season, and how much of that may be chance.
import { totalValue } from "../model/plan";
import type { Figures, Measured } from "./measure";
import { CYCLE_WEEKS, sum } from "./team";

/**
 * The planned weeks drop the visits that pay least, where weekly plans with a rhythm stretch intervals. A gain that
 * comes from a better pick of visits is then never earned, so the lesser of the two counts.
 */
export function gainOver(side: Figures, other: Figures): number {
  const gain = side.value - other.value;
  const [own, others] = [side.stretched, other.stretched];
  return own === undefined || others === undefined ? gain : Math.min(gain, own - others);
}

/** Half the 95% confidence interval of the difference in value, from how it varies between the weeks. */
export function marginOfError(side: Pick<Measured, "tours">, other: Pick<Measured, "tours">): number {
  const gains = side.tours.map((tours, week) => CYCLE_WEEKS * (totalValue(tours) - totalValue(other.tours[week])));
  const [mean, freedom] = [sum(gains) / gains.length, gains.length - 1];
  const variance = sum(gains.map((gain) => (gain - mean) ** 2)) / freedom;
  // Student's t, to within 1% from four weeks on.
  const quantile = 1.96 + 2.4 / freedom + 3.7 / freedom ** 2;
  return quantile * Math.sqrt(variance / gains.length);
}
