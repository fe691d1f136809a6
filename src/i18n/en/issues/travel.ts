// What can be wrong with travel times and their settings.
import { n, some } from "../reading";
import type { Text } from "./text";

const GET_ROAD_TIMES = '"Get road times"';

export const travelIssues = {
  speedNotUsed: (): Text => [
    "Realistic driving times use neither the speed nor the detour factor.",
    'Empty those two settings, or set "Realistic driving times" to no.',
  ],
  twoDistanceCosts: (): Text => ["There is a cost per km and a cost per mile.", "Empty one of the two settings."],
  noDistances: (): Text => [
    "A cost per km or mile needs a latitude and a longitude for every place.",
    "Add them, or give a cost per hour instead.",
  ],
  twoRoundings: (): Text => [
    "Travel times are to be rounded both to the nearest step and down.",
    "Empty one of the two settings.",
  ],
  travelLayout: (): Text => [
    "The layout of the travel times is not understood.",
    "Use a square with the ids on both edges, or the columns From, To and Time (min).",
  ],
  secondTravelSheet: (taken: string, other: string): Text => [
    `Both ${taken} and ${other} hold travel times. Only the first counts.`,
    "Keep all times in one table.",
  ],
  noTravelUnit: (): Text => [
    "The header of the travel times names no unit.",
    'Write "Time (min)", "Time (h)" or "Time (h:mm)" in this cell.',
  ],
  ambiguousPlace: (label: string): Text => [
    `"${label}" fits more than one rep or customer.`,
    `Write "rep:${label}" or "customer:${label}", with the exact id.`,
  ],
  unknownPlaces: (labels: string[]): Text => [
    `The travel times of ${some(labels)} are not used: no rep or customer has such an id.`,
    "Check the spelling, or delete those times.",
  ],
  driveTwice: (from: string, to: string, other: string): Text => [
    `The drive from "${from}" to "${to}" has another time in ${other}.`,
    "Delete one of the two.",
  ],
  missingTravelTimes: (gap: { place: string } | { count: number; from: string; to: string }): Text => [
    "place" in gap
      ? `"${gap.place}" has no travel times.`
      : `The travel time from "${gap.from}" to "${gap.to}" is missing${gap.count > 1 ? `, and ${n(gap.count - 1)} more` : ""}.`,
    `Enter them, fetch them with ${GET_ROAD_TIMES}, or set "Estimate missing travel times" to yes.`,
  ],
  movedPlace: (name: string): Text => [
    `"${name}" has moved since its road times were fetched, so they no longer count.`,
    `Fetch them again with ${GET_ROAD_TIMES}.`,
  ],
  noRoadTimesYet: (names: string[]): Text => [
    `There are no road times yet for ${some(names)}, so the straight line is used.`,
    `Fetch them with ${GET_ROAD_TIMES}.`,
  ],
};
