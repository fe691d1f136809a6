// Where a rep's days start and end, if not at the base.
import type { RepField } from "../catalogue";
import { degrees, number } from "../columns/numbers";
import { text } from "../columns/texts";
import { Notice } from "../messages";
import type { Surface } from "../places/places";
import type { Table } from "../table";
import type { Site, Sites } from "./sites";

export interface Ends {
  start?: Site;
  end?: Site;
}

function readEnd(table: Table, end: keyof Ends, surface: Surface | undefined, sites: Sites): (Site | undefined)[] {
  const { say } = table.context;
  const named: RepField = `${end}Place`;
  const [onGlobe, onPlane]: RepField[][] = [
    [`${end}Lat`, `${end}Lon`],
    [`${end}X`, `${end}Y`],
  ];
  const [axes, otherAxes] = surface === "plane" ? [onPlane, onGlobe] : [onGlobe, onPlane];
  const [firsts, seconds] = axes.map((field, axis) =>
    table.read(field, surface === "plane" ? number : degrees(axis ? "lon" : "lat"), { peers: axes }),
  );
  const names = table.read(named, text);
  return table.map((place) => {
    const [first, second, name] = [firsts[place], seconds[place], names[place]];
    const given = axes.filter((field) => table.isGiven(place, field));
    const foreign = otherAxes.find((field) => table.isGiven(place, field));
    if (given.length === 1) {
      const missing = axes.find((field) => field !== given[0])!;
      table.fail(place, say.noEffect(table.header(given[0]), table.header(missing)), given[0]);
    } else if (given.length === 0 && foreign) table.fail(place, say.mixedCoordinates("reps"), foreign);
    if (first !== undefined && second !== undefined) {
      const cell = table.ref(place, axes[0]);
      if (surface === "plane") return sites.at({ x: first, y: second }, cell, name);
      if (Math.abs(first) <= 90 && Math.abs(second) <= 180) return sites.at({ lat: first, lon: second }, cell, name);
      table.fail(place, say.notOnEarth(first, second), axes[0]);
    }
    if (name === undefined || given.length > 0) return undefined;
    const site = sites.named(name, table.header(named), table.ref(place, named));
    if (!(site instanceof Notice)) return site;
    // Such a column may only describe the base, as the rep's home town does.
    if (site.content.code === "unknownSite") table.warn(place, say.baseInstead(site.content), named);
    else table.fail(place, site, named);
    return undefined;
  });
}

export function readEnds(table: Table, surface: Surface | undefined, sites: Sites): Ends[] {
  const [starts, ends] = (["start", "end"] as const).map((end) => readEnd(table, end, surface, sites));
  return table.map((place) => ({ start: starts[place], end: ends[place] }));
}
