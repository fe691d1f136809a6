// Where a day starts or ends, or a meeting is: at a place of the workbook's lists, or at plain coordinates.
import type { Coordinates } from "../../../model/problem";
import type { CellRef } from "../../grid";
import { SHEETS } from "../catalogue";
import type { Context } from "../context";
import type { FoundInput } from "../find-input";
import type { Notice } from "../messages";
import { loosely, placeFinder, type PlaceFinder } from "../place-finder";
import type { PlaceRow } from "../reading";
import { parseCoordinates } from "../values/degrees";
import { parseSmallNumber } from "../values/number";

export interface Site {
  /** The position among the rows of reps, customers and further places, faulty ones included. */
  index: number;
  row: PlaceRow;
  /** Unique among the sites. */
  label: string;
}

function pointOnPlane(text: string): Coordinates | undefined {
  const parts = text.replace(/^[([]|[)\]]$/g, "").split(/;|,\s/);
  const [x, y] = parts.map((part) => parseSmallNumber(part.trim()));
  return parts.length === 2 && x !== undefined && y !== undefined ? { x, y } : undefined;
}

export class Sites {
  /** The list of other places and then all plain coordinates, each with the id that the Travel times sheet knows. */
  readonly further: PlaceRow[];
  /** Texts that name nothing yet, and may be addresses. */
  readonly unlisted = new Map<string, string>();
  private readonly listed: PlaceRow[];
  private readonly findListed: PlaceFinder;
  private readonly findOther: PlaceFinder;

  constructor(
    private readonly input: FoundInput,
    private readonly context: Context,
  ) {
    const [reps, customers, others] = [input.reps, input.customers, input.places].map((list) => list?.rows ?? []);
    this.listed = [...reps, ...customers];
    this.findListed = placeFinder({ reps, customers });
    this.findOther = placeFinder({ reps: [], customers: others });
    this.further = others.map((row) => ({ ...row, id: this.freeId(row.id), name: row.name ?? row.id }));
  }

  private freeId(id: string): string {
    return this.findListed(id).length > 0 ? `place:${id}` : id;
  }

  private furtherSite(place: number): Site {
    return { index: this.listed.length + place, row: this.further[place], label: this.further[place].id };
  }

  at(point: Coordinates, cell: CellRef, name?: string): Site {
    const id = this.freeId([point.lat ?? point.x, point.lon ?? point.y].join(", "));
    const known = this.further.findIndex((row) => row.id === id);
    return this.furtherSite(known >= 0 ? known : this.further.push({ id, ...(name && { name }), ...point, cell }) - 1);
  }

  /** Another place comes first, since that list is made for this. */
  named(text: string, header: string, cell: CellRef): Site | Notice {
    const { say, language } = this.context;
    const [others, listed] = [this.findOther(text), this.findListed(text)];
    if (others.length > 1) return say.ambiguousSite(header, text);
    if (others.length === 1) return this.furtherSite(others[0].place);
    if (listed.length > 1) return say.ambiguousPlace(text);
    if (listed.length === 1) {
      const [{ kind, id, place }] = listed;
      return { index: place, row: this.listed[place], label: `${kind}:${id}` };
    }
    const point: Coordinates | undefined = this.input.surface === "plane" ? pointOnPlane(text) : parseCoordinates(text);
    if (point && (Math.abs(point.lat!) > 90 || Math.abs(point.lon!) > 180))
      return say.notOnEarth(point.lat!, point.lon!);
    if (point) return this.at(point, cell);
    if (!this.unlisted.has(loosely(text))) this.unlisted.set(loosely(text), text);
    return say.unknownSite(header, text, SHEETS.places.header[language]);
  }
}
