// What can be wrong with ids and positions.
import type { TableKind } from "../../../sheets/read/catalogue";
import { n, TABLES } from "../reading";
import type { Text } from "./text";

const FIND_COORDINATES = 'Use "Find coordinates", or type them in.';

export const placeIssues = {
  duplicateId: (id: string, first: string): Text => [
    `The id "${id}" is already in ${first}.`,
    "Give each row its own id, or delete one of the two.",
  ],
  sharedId: (id: string, count: number): Text => [
    `${n(count)} rows at different places share the id "${id}". Each is planned as a customer of its own.`,
    "If they are not branches, correct the ids.",
  ],
  duplicateRow: (name: string, first: string): Text => [
    `"${name}" is already in ${first}, at the same place. Both rows count.`,
    "Delete one if they are the same.",
  ],
  roundedId: (id: string): Text => [
    `The id "${id}" looks like a long number that has lost its last digits.`,
    "Export the list again with the ids as text.",
  ],
  noCoordinates: (table: TableKind, hasAddress: boolean): Text => [
    `The ${TABLES[table]} have no coordinates.`,
    hasAddress
      ? FIND_COORDINATES
      : "Add the columns Latitude and Longitude, or X and Y, or a postcode to find them from.",
  ],
  noPosition: (name: string, hasAddress: boolean, areForeign: boolean = false): Text => [
    areForeign
      ? `The coordinates beside "${name}" were found for another address. The address has changed, or the rows have moved.`
      : `"${name}" has no coordinates.`,
    hasAddress ? FIND_COORDINATES : "Enter both coordinates.",
  ],
  strayPosition: (name: string, foundBy: string): Text => [
    `The coordinates beside "${name}" may have been entered for another row. Its address or name has changed, or the rows have moved.`,
    `If they are right, clear the row's "${foundBy}" cell. If not, clear them.`,
  ],
  halfCoordinates: (table: TableKind, header: string): Text => [
    `The ${TABLES[table]} have one coordinate, but no "${header}".`,
    "Add or choose that column.",
  ],
  mixedCoordinates: (table: TableKind): Text => [
    `The ${TABLES[table]} have another kind of coordinates than the other list.`,
    "Use Latitude and Longitude in both, or X and Y in both.",
  ],
  notOnEarth: (lat: number, lon: number): Text => [
    `Latitude ${n(lat)} and longitude ${n(lon)} are no place on Earth.`,
    "Check whether the two are swapped, or have lost their decimal mark.",
  ],
  swapped: (name: string): Text => [`Latitude and longitude of "${name}" seem to be swapped.`, "Swap the two cells."],
  allSwapped: (table: TableKind): Text => [
    `Latitude and longitude of the ${TABLES[table]} seem to be swapped.`,
    "If they are in Europe, swap the two headers.",
  ],
  atOrigin: (name: string): Text => [
    `"${name}" is at 0, 0, in the Atlantic.`,
    "Enter its coordinates, or empty both cells to have them found.",
  ],
  farAway: (name: string, distance: number, isKm: boolean): Text => [
    `"${name}" is ${n(distance)}${isKm ? " km" : ""} from the middle of the other places.`,
    "Check its coordinates.",
  ],
  unitsAreKilometres: (): Text => [
    "X and Y are taken as kilometres.",
    'Add the setting "Hours per unit". If they are degrees, head them Longitude and Latitude.',
  ],
};
