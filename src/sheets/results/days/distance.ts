import { JOB_TEXTS } from "../../../i18n/texts";
import { KM_PER_MILE, travelKm } from "../../../model/distance";
import { alongRoute } from "../../../model/route";
import type { ResultContext } from "../result";
import type { TourLegs } from "./legs";
import { sum } from "./totals";

/** The length of tours, in the workbook's unit. */
export interface Odometer {
  header: string;
  of(legs: TourLegs): number;
  /** "about 120 km". */
  text(legs: TourLegs, number: (value: number) => string): string;
}

/** None unless the workbook asks for distances and has the positions for them. */
export function odometerOf({ problem, language, distanceUnit: unit }: ResultContext): Odometer | undefined {
  const km = unit && travelKm(problem);
  if (!unit || !km) return undefined;
  const { distanceHeader, about } = JOB_TEXTS[language].results;
  const of = ({ route }: TourLegs): number =>
    sum(alongRoute(route, km), (each) => each) / (unit === "km" ? 1 : KM_PER_MILE);
  return { header: distanceHeader[unit], of, text: (legs, number) => about[unit](number(Math.round(of(legs)))) };
}
