// The Territories sheet, with the map before and after.
import * as z from "zod/mini";
import { JOB_TEXTS } from "../../i18n/texts";
import { territoryScenes, type TerritoryPicture, type TerritoryScenes } from "../../map/territories";
import type { WorkbookData } from "../../sheets/grid";
import { localTime } from "../../sheets/dates";
import type { Workbook } from "../../sheets/sheet-spec";
import { copyText, ownSheetChanges } from "../../sheets/state/own-sheets";
import { readState, unpack } from "../../sheets/state/state-sheet";
import { MAP_WIDTH, territoriesSheet } from "../../sheets/territories/territories-sheet";
import { hasOwners } from "../../territories/team";
import { describeOption } from "./describe";
import type { Territories } from "./find-territories";
import type { Request } from "./request";

const ROLE = "territories";

const lastingSchema = z.object({
  pins: z.optional(z.array(z.string())),
  band: z.optional(z.object({ min: z.number(), max: z.number() })),
});

/** The pins and the band with which the sheet was last written. */
export const lastRequest = (data: WorkbookData): Request => unpack(readState(data), ROLE, lastingSchema) ?? {};

export function scenesOf(
  { present, team, options, changes }: Territories,
  chosen: number,
): TerritoryScenes | undefined {
  const leaving = changes.flatMap(({ kind, rep }) => (kind === "withoutRep" ? rep : []));
  return territoryScenes(hasOwners(present) ? { problem: present.week, owners: present.owners } : undefined, {
    problem: team.week,
    owners: options[chosen].owners,
    leaving,
  });
}

/** Gives what the user should be told. The sheet is worth writing without its picture. */
export async function saveTerritories(
  workbook: Workbook,
  found: Territories,
  chosen: number,
  draw: TerritoryPicture,
): Promise<string[]> {
  const { language, team, request } = found;
  const remarks: string[] = [];
  const scenes = scenesOf(found, chosen);
  const map = await (scenes && draw(scenes, MAP_WIDTH, language))?.catch((error: unknown) => {
    remarks.push(JOB_TEXTS[language].territories.noMap(error instanceof Error ? error.message : String(error)));
    return undefined;
  });
  const spec = territoriesSheet(describeOption(found, chosen), map, language, localTime(new Date()));
  const pins = team.week.customers.flatMap(({ id, meeting }, k) => (team.pinned[k] && !meeting ? id : []));
  const stored = { [ROLE]: { pins, band: request.band } };
  const { changes, copies } = ownSheetChanges(await workbook.read(), [{ role: ROLE, spec }], language, stored);
  await workbook.write(changes);
  return [...remarks, ...copies.map((copy) => copyText(copy, language))];
}
