import type { Geocoder, Query } from "../../geo/addresses/geocoder";
import { isMatch, type Match, type Miss } from "../../geo/addresses/match";
import { GEOCODERS, queryOf, searchAddress, type GeocoderKind } from "../../geo/addresses/search-address";
import type { Service } from "../../geo/service/service";
import { formatFor } from "../../i18n/format";
import { JOB_TEXTS } from "../../i18n/texts";
import type { KeyedAddress } from "./address-rows";
import type { Consent, GeoContext } from "./geo-job";
import { ServiceClient, type Interruption } from "./service-client";

/** These say more than that the service found nothing. */
const STILL_TRUE: (Miss["miss"] | undefined)[] = ["ambiguous", "notInState"];

/** Looks addresses up with a service, each one once. */
export class StreetSearch {
  readonly name: string;
  private readonly geocoder: Geocoder;
  private readonly client: ServiceClient;

  constructor(
    service: Service<GeocoderKind>,
    private readonly country: string | undefined,
    private readonly context: GeoContext,
  ) {
    this.geocoder = GEOCODERS[service.kind];
    this.name = this.geocoder.name;
    this.client = new ServiceClient(service, this.geocoder, context);
  }

  async consent(rows: KeyedAddress[]): Promise<Consent | undefined> {
    const items = (await this.questions(rows)).map(({ query }) =>
      [query.line, query.country].filter(Boolean).join(", "),
    );
    if (items.length === 0) return undefined;
    const { language } = this.context;
    const count = formatFor(language).number(items.length);
    return this.client.consent(
      [JOB_TEXTS[language].locate.sends(count, this.client.url.host, this.name)],
      items,
      items.length,
    );
  }

  /** Puts the service's matches in place of the offline results, and drops those of rows that it did not get to. */
  async improve(rows: KeyedAddress[], results: Map<string, Match | Miss>): Promise<Interruption | undefined> {
    const { language } = this.context;
    const { number } = formatFor(language);
    const questions = await this.questions(rows);
    let asked = 0;
    const interruption = await this.client.attempt(async () => {
      for (const { row, query } of questions) {
        const text = JOB_TEXTS[language].locate.progress(number(asked), number(questions.length));
        this.client.report({ text, share: asked / questions.length });
        const match = await searchAddress(row.address, query, this.geocoder, this.client.connection);
        const offline = results.get(row.key);
        const isCoarser = match?.precision === "town" && isMatch(offline) && offline.by === "postcode";
        if (match && !isCoarser) results.set(row.key, match);
        else if (!isMatch(offline) && !STILL_TRUE.includes(offline?.miss)) results.set(row.key, { miss: "notFound" });
        asked++;
      }
    });
    for (const { row } of questions.slice(asked)) results.delete(row.key);
    return interruption;
  }

  private async questions(rows: KeyedAddress[]): Promise<{ row: KeyedAddress; query: Query }[]> {
    const distinct = [...new Map(rows.map((row) => [row.key, row])).values()];
    const queries = await Promise.all(distinct.map(({ address }) => queryOf(address, this.country)));
    return queries.flatMap((query, k) => (query ? { row: distinct[k], query } : []));
  }
}
