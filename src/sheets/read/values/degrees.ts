import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import { parseSmallNumber } from "./number";

export type Axis = "lat" | "lon";

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(`^([-−])?${AMOUNT} ?[°º] ?(?:${AMOUNT} ?['′’] ?(?:${AMOUNT} ?(?:["″”]|''))?)?$`);
const SIDES: Record<Axis, string[]> = { lat: ["north", "south"], lon: ["east", "west"] };

const patterns = perLexicon((lexicon) => {
  const [side, latitudeSide] = [lexicon.pattern("compass"), lexicon.pattern("compass", "north", "south")];
  const afterLatitude = new RegExp(String.raw`(?<=\d.*${latitudeSide.toUpperCase()})\s`);
  return { side: new RegExp(`^${side}|${side}$`), separators: [/[;/]/, /,\s/, afterLatitude, /\s+/, /,/] };
});

/** "54.32", "54,32° N", "2.24 W" or 54°19'12"N. */
export function parseDegrees(text: string, axis: Axis, lexicon: Lexicon = COMMON): number | undefined {
  const lower = text.trim().toLowerCase();
  const letter = patterns(lexicon).side.exec(lower)?.[0];
  const side = letter && lexicon.meaning("compass", letter);
  const rest = (letter ? lower.replace(letter, "") : lower).trim();
  if (side && (!SIDES[axis].includes(side) || !/^\d/.test(rest))) return undefined;
  const sign = side === "south" || side === "west" ? -1 : 1;
  const match = SEXAGESIMAL.exec(rest);
  if (!match) {
    const degrees = parseSmallNumber(rest);
    return degrees && sign * degrees;
  }
  const [degrees, minutes, seconds] = [2, 3, 4].map((group) => parseSmallNumber(match[group] ?? "0") ?? NaN);
  const isValid = Number.isFinite(degrees) && minutes < 60 && seconds < 60;
  return isValid ? (match[1] ? -1 : sign) * (degrees + minutes / 60 + seconds / 3600) : undefined;
}

/** Well-known text and GeoJSON have the longitude first. */
const POINT =
  /^(?:(?:srid=4326;)?point ?\(|\{(?=.*["']point["']).*["']coordinates["']: ?\[) ?(-?\d+(?:\.\d+)?),? ?(?<!\d)(-?\d+(?:\.\d+)?) ?[)\]]/i;

/** Latitude first, as map sites copy them: "54.32, 10.13" or "54,32; 10,13". Also "POINT (10.13 54.32)". */
export function parseCoordinates(text: string, lexicon: Lexicon = COMMON): Record<Axis, number> | undefined {
  const point = text.length < 200 && POINT.exec(text.trim());
  if (point) return { lat: Number(point[2]), lon: Number(point[1]) };
  const inner = text.trim().replace(/^[([]|[)\]]$/g, "");
  // "54,32" is one number.
  if (/^-?\d+,\d+$/.test(inner)) return undefined;
  for (const separator of patterns(lexicon).separators) {
    const parts = inner.length < 80 ? inner.split(separator) : [];
    if (parts.length !== 2) continue;
    const [lat, lon] = [parseDegrees(parts[0], "lat", lexicon), parseDegrees(parts[1], "lon", lexicon)];
    if (lat !== undefined && lon !== undefined) return { lat, lon };
  }
  return undefined;
}
