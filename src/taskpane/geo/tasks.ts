// Runs in the job worker.
import type { InputFile } from "../../files/file-workbook";
import { loadCountryFinder } from "../../geo/addresses/countries";
import type { Consent, GeoProgress, GeoReport, Save } from "../../job/geo/geo-job";
import { prepareLocate, type LocateRequest } from "../../job/geo/locate";
import { readPostcodeFile } from "../../job/geo/postcode-files";
import { prepareRoads, type RoadsRequest } from "../../job/geo/roads";
import { portable } from "../worker/errors";
import type { TaskContext } from "../worker/task-context";
import { siteTables } from "./site-tables";

export type GeoOrder = ({ job: "locate" } & LocateRequest) | ({ job: "roads" } & RoadsRequest);

export type GeoInput = { order: GeoOrder; agreed?: Consent } | { saveAgain: GeoOrder["job"] };

/** One of the three: the user must agree first, the workbook refused the results, or the job has ended. */
export interface GeoAnswer {
  consent?: Consent;
  unsaved?: string;
  report?: GeoReport;
}

/** What took minutes to fetch must outlive a cell that was being edited. */
const unsaved = new Map<GeoOrder["job"], Save>();

async function runGeo(context: TaskContext<GeoProgress>, input: GeoInput): Promise<GeoAnswer> {
  if ("order" in input) {
    const { order, agreed } = input;
    const job = await (order.job === "roads"
      ? prepareRoads(context.workbook, order, context)
      : prepareLocate(context.workbook, { ...order, tableSource: siteTables }, context));
    if (job.consent && !agreed) return { consent: job.consent };
    unsaved.set(order.job, await job.gather(agreed));
  }
  const name = "order" in input ? input.order.job : input.saveAgain;
  try {
    const report = await unsaved.get(name)?.();
    unsaved.delete(name);
    return { report };
  } catch (error) {
    return { unsaved: portable(error, context.language).message };
  }
}

/** How many postcodes each file holds. Throws if one is no postcode table. */
async function countPostcodes({ language }: TaskContext, files: InputFile[]): Promise<number[]> {
  const countryOf = await loadCountryFinder();
  return files.map((file) =>
    readPostcodeFile(file, countryOf, language).tables.reduce((sum, { places }) => sum + places.size, 0),
  );
}

export const geoTasks = { runGeo, countPostcodes };
