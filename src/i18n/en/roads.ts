// Getting road times.

export const roads = {
  usersSheet: (name: string): string =>
    `The sheet "${name}" is yours, and Fieldweek does not overwrite it. To fetch road times instead, move it to another workbook or give it another name.`,
  noCoordinates: "Road times need latitudes and longitudes. Find the coordinates first.",
  sends: (count: string, host: string, kind: string): string =>
    `The coordinates of ${count} places, your reps' bases among them, will be sent to ${host} (${kind}). No names, ids, addresses or figures are sent.`,
  onlyNear: (neighbours: number, bases: number): string =>
    `With so many places, times are fetched only to each one's ${neighbours} nearest neighbours and ${bases} nearest bases, and for the present plan. The others will be estimated from the straight line.`,
  mayBeTooFar: "Drives that are longer than the service allows will be estimated from the straight line.",
  replaces: "The workbook's road times are discarded, with any corrections, even if you stop halfway.",
  progress: (done: string, total: string): string => `${done} of ${total} road times`,
  upToDate: "The workbook has all the road times that it needs. Nothing was sent.",
  fetched: (count: string, sheet: string): string => `Road times fetched: ${count}. They are on the sheet "${sheet}".`,
  tooFar: (km: string): string => `The service limits distances, so places more than ${km} km apart have no road time.`,
  unsearched: (count: string): string =>
    `Long drives that the service gave up on: ${count}. They have no road time, and do not count as "no road".`,
  estimated: (speed: string): string =>
    `Pairs without a road time are estimated at ${speed} km/h along the straight line. You can change that speed at the top of the sheet.`,
  calibrated: "Pairs without a road time are estimated, and the estimate follows these times.",
  sendsSample: (count: string, host: string, kind: string): string =>
    `The coordinates of ${count} places, which may include your reps' bases, will be sent to ${host} (${kind}). No names, ids, addresses or figures are sent.`,
  sampleNeedsEstimate: 'A sample is for the realistic estimate. Set "Realistic driving times" to yes first.',
  formulas:
    "TRAVELTIME, TOURVALUE and TOURCHECK use these times only if you pass them the whole sheet as one more table.",
  noPosition: "It has no coordinates, so it got no road times.",
  offRoad: (km: string | undefined): string =>
    `${km ? `The nearest road on the service's map is ${km} km away` : "The service has no road near it"}, so it got no road times. Correct its coordinates and get road times again.`,
  snapped: (km: string): string => `Its times are those of a road ${km} km away. Check its coordinates.`,
  cutOff: "No road leads from it to most other places. Check whether it lies on an island or on private land.",
};
