// What a temperature of 1 is worth. Where reps are short of time, the search chooses between visits, and the scale is
// what a visit earns. Where everyone fits, profits say nothing about the choices that are left, so the scale follows
// the losses of the search's own attempts.
import type { Instance } from "../instance/instance";
import { dearestTour } from "../instance/value-range";

/** This share of the attempts that lose anything lose less than the typical loss. */
const LOSS_QUANTILE = 0.2;
/** How far one attempt moves the estimate of that quantile. */
const LEARNING_RATE = 0.01;
/** In typical losses. It is about twice what a visit earns in a week that is short of time. */
const HIGHEST_SCALE = 7;
/** Longer tours than this freeze sooner, and are kept hotter. */
const USUAL_STOPS = 9;

export class TemperatureScale {
  private readonly typicalProfit: number;
  private readonly hasProfits: boolean;
  private typicalLoss: number;

  /** `customers` are those whom some rep may visit. */
  constructor({ profit, shifts }: Instance, customers: number[]) {
    const meanProfit = customers.reduce((sum, k) => sum + Math.abs(profit[k]), 0) / customers.length || 0;
    const shortDrive = shifts.reduce((most, { repDay }) => Math.max(most, dearestTour(repDay)), 0) / 10;
    this.typicalProfit = Math.max(meanProfit, shortDrive) || 1;
    this.hasProfits = meanProfit > shortDrive / 10;
    this.typicalLoss = Math.min(this.typicalProfit, 5 * shortDrive || Infinity) / HIGHEST_SCALE;
  }

  /** From 0, where time has no price, to 1, where it has that of the visits. */
  get scarcity(): number {
    return this.hasProfits ? Math.min(1, (HIGHEST_SCALE * this.typicalLoss) / this.typicalProfit) : 0;
  }

  /** Of one attempt. */
  note(loss: number): void {
    if (loss > 1e-7) this.typicalLoss *= 1 + LEARNING_RATE * (LOSS_QUANTILE - Number(loss < this.typicalLoss));
  }

  /** In money. Losses grow as a plan cools, so a scale that follows them is cooled further. */
  absolute(temperature: number, stopsByTour: number): number {
    const byProfit = this.typicalProfit * Math.sqrt(Math.max(1, stopsByTour / USUAL_STOPS));
    const share = Math.min(1, (HIGHEST_SCALE * this.typicalLoss) / byProfit);
    return temperature * byProfit * share * Math.min(1, temperature) ** (0.35 * (1 - this.scarcity));
  }
}
