import { expect, test } from "vitest";
import { openFiles } from "../../../src/files/file-workbook";
import { prepareLocate } from "../../../src/job/geo/locate";
import { prepareRoads } from "../../../src/job/geo/roads";
import { placesOf, travelHours } from "../../../src/model/travel";
import { readInput } from "../../../src/sheets/read/read-input";
import { localRouter, roadSeconds, scatter } from "../../geo/support/routers";
import { instantClock } from "../../geo/support/server";
import { cellsOf, customerLines, file, finish, typeInto } from "./support";

const read = async (workbook) => readInput(await workbook.read(), { language: "en" });
const CALENDAR = "Calendar entry,Rep,Date,From,To,Place";

test("addresses of ends and meetings become other places, each once", async () => {
  const workbook = await openFiles([
    file("Customers.csv", ...customerLines([{ lat: 51, lon: 13 }])),
    file("Reps.csv", "Name,Latitude,Longitude,End place", 'Ada,51.2,13,"Am Markt 1, 01067 Dresden"'),
    file("Calendar.csv", CALENDAR, 'Team,Ada,Mo,10:00,11:00,"Am Markt 1, 01067 Dresden"'),
  ]);
  const postcodeFiles = [file("DE.csv", "postcode,lat,lon", "01067,51.06,13.72", "04109,51.34,12.37")];
  const locate = () => finish(prepareLocate(workbook, { postcodeFiles }, { language: "en" }));
  expect(await locate()).toMatchObject({ outcome: "done", hasWritten: true });
  await typeInto(workbook, "Calendar", 2, 0, "Fair", "Ada", "Tu", "10:00", "11:00", "04109 Leipzig");
  await locate();
  expect(await locate()).toMatchObject({ hasWritten: false });

  const { problem, issues } = await read(workbook);
  expect(issues).toEqual([]);
  expect(
    placesOf(problem)
      .slice(2)
      .map(({ name, lat }) => [name, lat]),
  ).toEqual([
    ["Team", 51.06],
    ["Fair", 51.34],
    ["Am Markt 1, 01067 Dresden", 51.06],
  ]);
  expect(await cellsOf(workbook, "Other places")).toHaveLength(6);
});

test("road times reach starts, ends and meetings", async () => {
  const [base, end, office, ...shops] = scatter(6);
  const workbook = await openFiles([
    file("Customers.csv", ...customerLines(shops)),
    file(
      "Reps.csv",
      "Name,Latitude,Longitude,End latitude,End longitude",
      `Ada,${base.lat},${base.lon},${end.lat},${end.lon}`,
    ),
    file("Other places.csv", "Name,Latitude,Longitude", `C1,${office.lat},${office.lon}`),
    file("Calendar.csv", CALENDAR, "Team,Ada,Mo,10:00,11:00,C1"),
  ]);
  const { service } = await localRouter("osrm");
  await finish(prepareRoads(workbook, { service }, { language: "en", clock: instantClock() }));
  const { problem, issues } = await read(workbook);
  expect([issues, problem.travel.kind]).toEqual([[], "matrix"]);
  const [hours, points] = [travelHours(problem), [base, ...shops, office, end]];
  expect(points.map((_, from) => points.map((_, to) => Math.round(hours(from, to) * 3600)))).toEqual(
    points.map((from) => points.map((to) => roadSeconds(from, to))),
  );
});
