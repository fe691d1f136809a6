// One job's dealings with a service, in the user's words.
import { Connection, keyFor, type Protocol } from "../../geo/service/connection";
import { isDonated, isLoopback, requestGap, serviceUrl, type Service } from "../../geo/service/service";
import { ServiceError } from "../../geo/service/service-error";
import { formatFor } from "../../i18n/format";
import { JOB_TEXTS, type JobTexts } from "../../i18n/texts";
import { GeoError, type Consent, type GeoContext, type GeoProgress } from "./geo-job";

export interface Interruption {
  outcome: "stopped" | "failed";
  sentence: string;
}

export class ServiceClient {
  readonly connection: Connection;
  readonly url: URL;
  private readonly text: JobTexts["services"];
  private share = 0;

  constructor(
    private readonly service: Service,
    private readonly protocol: Protocol,
    private readonly context: GeoContext,
  ) {
    this.text = JOB_TEXTS[context.language].services;
    try {
      this.url = serviceUrl(service);
    } catch (error) {
      throw error instanceof ServiceError ? new GeoError(this.text.faults[error.fault]("", protocol.name)) : error;
    }
    this.connection = new Connection(service, protocol, {
      signal: context.signal,
      clock: context.clock,
      onRetry: (seconds) => this.report({ text: this.text.retrying(this.url.host, seconds), share: this.share }),
    });
  }

  consent(what: string[], items: string[], requests: number): Consent {
    const { text, url, service } = this;
    const minutes = Math.ceil((requests * requestGap(service, this.protocol.rate)) / 60_000);
    const format = formatFor(this.context.language);
    const sentences = [
      ...what,
      text.effort(requests, format.number(requests), minutes > 1 ? format.hours(minutes / 60) : undefined),
      keyFor(service, this.protocol) ? text.keyIsSent : "",
      url.protocol === "http:" && !isLoopback(url) ? text.notEncrypted : "",
      isDonated(url) ? text.donated : "",
    ];
    return { host: url.host, sentences: sentences.filter(Boolean), items };
  }

  report(progress: GeoProgress): void {
    this.share = progress.share;
    this.context.onProgress?.(progress);
  }

  /** Says why the work ended early, if it did. */
  async attempt(work: () => Promise<void>): Promise<Interruption | undefined> {
    try {
      await work();
      return undefined;
    } catch (error) {
      if (this.context.signal?.aborted) return { outcome: "stopped", sentence: this.text.stopped };
      if (!(error instanceof ServiceError)) throw error;
      const cause = this.text.faults[error.fault](this.url.host, this.protocol.name);
      return { outcome: "failed", sentence: error.detail ? `${cause} ${this.text.replied(error.detail)}` : cause };
    }
  }
}
