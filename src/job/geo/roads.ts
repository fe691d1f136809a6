// Fetches the road times that a workbook lacks, and keeps them on its Travel times sheet.
import { planBlocks } from "../../geo/roads/blocks";
import { fitSpeedKmh } from "../../geo/roads/fit-speed";
import { countPairs, type Pairs } from "../../geo/roads/pairs";
import { RoadFetch } from "../../geo/roads/road-fetch";
import { ROUTERS, type RouterKind } from "../../geo/roads/routers";
import { MAX_PLACES_IN_FULL, NEAREST_BASES, neighbourCount } from "../../geo/roads/useful-pairs";
import type { Service } from "../../geo/service/service";
import { formatFor } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { findNamesake, findRoadSheet, roadChanges } from "../../sheets/geo/road-changes";
import type { WorkbookData } from "../../sheets/grid";
import { describeCell } from "../../sheets/read/cells";
import { usesOurFormulas } from "../../sheets/read/context";
import type { PlaceRow } from "../../sheets/read/reading";
import { readTravelSheet } from "../../sheets/read/travel/travel-sheet";
import { storedResult } from "../../sheets/results/stored-result";
import { isAboutPosition } from "../../sheets/setup/needs";
import type { Workbook } from "../../sheets/sheet-spec";
import { copyText } from "../../sheets/state/own-sheets";
import { GeoError, geoJob, type Consent, type GeoContext, type GeoJob, type GeoReport } from "./geo-job";
import { readPlaces, type Places } from "./read-places";
import { roadFindings } from "./road-findings";
import { RoadNetwork } from "./road-network";
import { ServiceClient } from "./service-client";

export interface RoadsRequest {
  service: Service<RouterKind>;
  /** Fetches the times that the workbook already has too. */
  again?: boolean;
  /** Fetches only a few drives, for the estimate to follow. */
  sample?: boolean;
}

const CREDIT = "© OpenStreetMap contributors";

function refuseNamesake(data: WorkbookData, language: Language): void {
  const name = findRoadSheet(data) ? undefined : (findNamesake(data)?.name ?? readTravelSheet(data)?.sheet);
  if (name) throw new GeoError(JOB_TEXTS[language].roads.usersSheet(name));
}

function readRows({
  tables,
  issues,
  furtherPlaces,
}: Places): [reps: PlaceRow[], customers: PlaceRow[], further: PlaceRow[]] {
  // The job reports rows without coordinates itself, and goes on without them.
  const error = issues.find((issue) => issue.severity === "error" && !isAboutPosition(issue));
  const where = error?.cell ? `${describeCell(error.cell)}: ` : "";
  if (error) throw new GeoError(`${where}${error.cause} ${error.remedy}`);
  return [tables.reps?.rows ?? [], tables.customers?.rows ?? [], furtherPlaces];
}

function consentFor(
  network: RoadNetwork,
  missing: Pairs,
  { service: { kind }, again, sample }: RoadsRequest,
  client: ServiceClient,
  language: Language,
): Consent {
  const [text, format, router] = [JOB_TEXTS[language].roads, formatFor(language), ROUTERS[kind]];
  const { points, places } = network;
  const requests = planBlocks(points, missing, { maxPairs: router.maxPairs, maxKm: Infinity }).length;
  const asked = new Set(
    sample ? missing.flatMap((targets, from) => (targets.size > 0 ? [from, ...targets] : [])) : points.keys(),
  );
  const sent = points.filter((_, point) => asked.has(point));
  const sentences = [
    (sample ? text.sendsSample : text.sends)(format.number(sent.length), client.url.host, router.name),
    places.length > MAX_PLACES_IN_FULL && !sample ? text.onlyNear(neighbourCount(places.length), NEAREST_BASES) : "",
    kind === "valhalla" ? text.mayBeTooFar : "",
    again ? text.replaces : "",
  ];
  return client.consent(
    sentences,
    sent.map(({ lat, lon }) => `${lat}, ${lon}`),
    requests,
  );
}

/** Names each service that the times came from, with the day on which it was last asked. */
function sourceText(earlier: string | undefined, service: string): string {
  const others = (earlier?.split("; ") ?? []).filter((part) => part !== CREDIT && !part.startsWith(`${service},`));
  return [...others, `${service}, ${new Date().toISOString().slice(0, 10)}`, CREDIT].join("; ");
}

export async function prepareRoads(workbook: Workbook, request: RoadsRequest, context: GeoContext): Promise<GeoJob> {
  const { language } = context;
  const [text, format, router] = [JOB_TEXTS[language].roads, formatFor(language), ROUTERS[request.service.kind]];
  const client = new ServiceClient(request.service, router, context);
  const data = await workbook.read();
  refuseNamesake(data, language);
  const reading = readPlaces(data, context);
  const rows = readRows(reading);
  const isCalibrated = reading.travel.estimate.kind === "road";
  if (request.sample && !isCalibrated) throw new GeoError(text.sampleNeedsEstimate);
  const network = new RoadNetwork(...rows, request.sample);
  if (network.places.length < 2) throw new GeoError(text.noCoordinates);
  const stored = storedResult(data);
  if (stored.kind === "found" && !request.sample) network.includeTours(stored.result.plan.tours);
  const earlier = request.again ? undefined : readTravelSheet(data);
  if (earlier) network.keep(earlier);

  const missing = network.missing();
  const total = countPairs(missing);
  const consent = total > 0 ? consentFor(network, missing, request, client, language) : undefined;

  return geoJob(consent, language, async () => {
    const fetch = new RoadFetch(network.points, missing, router, client.connection);
    const report = (left: number): void =>
      client.report({
        text: text.progress(format.number(total - left), format.number(total)),
        share: 1 - left / total,
      });
    if (total > 0) report(total);
    const interruption = await client.attempt(() => fetch.run(report));
    const { faults, warnings } = roadFindings(rows.flat(), network, fetch, language);
    const findings = [...faults, ...warnings];
    const fetched = countPairs(fetch.times);

    return async (): Promise<GeoReport> => {
      if (interruption && fetched === 0) {
        return { outcome: interruption.outcome, sentences: [interruption.sentence], findings, hasWritten: false };
      }
      const fresh = await workbook.read();
      refuseNamesake(fresh, language);
      // Times may have been corrected meanwhile.
      const current = request.again ? undefined : readTravelSheet(fresh);
      if (current) network.keep(current);
      network.fill(fetch.times);
      network.forgetZeros((point) => fetch.isOffRoad(point));

      const { places, times } = network;
      const isPartial = request.sample && countPairs(times) < places.length * (places.length - 1);
      const layout = places.length > MAX_PLACES_IN_FULL || isPartial ? "list" : "square";
      // Gaps that a stop has left must be reported by the reader, and not estimated.
      const fitted = interruption ? undefined : fitSpeedKmh(places, times);
      const hasGaps = layout === "list" || fetch.reachKm < Infinity || fetch.unsearched > 0;
      const speedKmh = hasGaps ? (current?.speedKmh ?? fitted) : undefined;
      const source =
        (fetched === 0 && current?.source) || sourceText(current?.source, `${router.name}, ${client.url.host}`);
      const changes = roadChanges(fresh, { places, hours: times, layout, source, speedKmh }, language);
      await workbook.write(changes);

      const sentences = [
        interruption?.sentence,
        total === 0 ? text.upToDate : text.fetched(format.number(fetched), changes.sheets[0].name),
        interruption && JOB_TEXTS[language].services.goesOn,
        fetch.reachKm < Infinity && text.tooFar(format.number(fetch.reachKm, 0)),
        fetch.unsearched > 0 && text.unsearched(format.number(fetch.unsearched)),
        speedKmh && (isCalibrated ? text.calibrated : text.estimated(format.number(speedKmh))),
        usesOurFormulas(fresh) && text.formulas,
        ...(changes.copies ?? []).map((copy) => copyText(copy, language)),
      ].filter((sentence) => typeof sentence === "string");
      const outcome = interruption?.outcome ?? (faults.length > 0 ? "partly" : "done");
      return { outcome, sentences, findings, hasWritten: true };
    };
  });
}
