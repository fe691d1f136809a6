import { REAL_CLOCK, type Clock } from "./clock";
import { isDonated, requestGap, serviceUrl, withoutKeys, type Service } from "./service";
import { ServiceError, type ServiceFault } from "./service-error";

export interface ServiceRequest {
  path: string;
  /** Already encoded. */
  query?: string;
  headers?: Record<string, string>;
  /** Makes it a POST. */
  body?: string;
}

/** What differs between kinds of service. */
export interface Protocol {
  name: string;
  /** Matches the endpoint at the end of an address, since users paste it with and without. */
  endpoint: RegExp;
  /** Requests a minute, where the public service allows fewer than one a second. */
  rate?: number;
  /** Otherwise the key goes into the query as `api_key`. */
  keyHeader?: string;
  /** It has no keys, and answers 400 to a parameter that it does not know. */
  refusesKey?: boolean;
  /** The fault that an error reply stands for, if it is one of the service's own. */
  faultOf?(body: unknown): ServiceFault | undefined;
}

interface ConnectionOptions {
  signal?: AbortSignal;
  /** Called before each wait for another try. */
  onRetry?: (seconds: number) => void;
  clock?: Clock;
}

interface Failure {
  error: ServiceError;
  /** What the service asks for, in milliseconds. */
  wait?: number;
}

const FIRST_WAIT = 2_000;
const LONGEST_WAIT = 300_000;
const DETAIL_LENGTH = 200;

/** Five doubling waits add up to 62 s, which outlasts a limit on requests a minute. */
const RETRIES: Partial<Record<ServiceFault, number>> = { busy: 5, unreachable: 2, timeout: 1 };

function faultOfStatus(status: number): ServiceFault {
  // A browser shows a redirect that it did not follow as status 0.
  if (status < 400) return "redirect";
  if (status === 401 || status === 402 || status === 403) return "denied";
  if (status === 404 || status === 405 || status === 501) return "unexpected";
  if (status === 408 || status === 504) return "timeout";
  if (status === 413 || status === 414 || status === 431) return "tooBig";
  return status === 429 || status >= 500 ? "busy" : "refused";
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function errorText(body: unknown): string {
  if (typeof body === "string") return body;
  if (typeof body !== "object" || body === null) return "";
  return errorText("error" in body ? body.error : "message" in body ? body.message : "");
}

/** One key serves all commands, so it may be meant for another service. The donated servers have no keys. */
export const keyFor = (service: Service, { refusesKey }: Protocol): string | undefined =>
  refusesKey || isDonated(serviceUrl(service)) ? undefined : service.key;

/** Sends one request at a time to one service: paced, and tried again with growing waits. */
export class Connection {
  private readonly clock: Clock;
  private readonly gap: number;
  private readonly key?: string;
  private nextStart = -Infinity;
  private hasAnswered = false;

  constructor(
    private readonly service: Service,
    private readonly protocol: Protocol,
    private readonly options: ConnectionOptions = {},
  ) {
    this.clock = options.clock ?? REAL_CLOCK;
    this.gap = requestGap(service, protocol.rate);
    this.key = keyFor(service, protocol);
  }

  /** The reply's JSON. Throws a ServiceError, or the signal's reason once stopped. */
  async send(request: ServiceRequest): Promise<unknown> {
    for (let retries = 0; ; retries++) {
      const pause = this.nextStart - this.clock.now();
      if (pause > 0) await this.clock.sleep(pause, this.options.signal);
      this.options.signal?.throwIfAborted();
      this.nextStart = this.clock.now() + this.gap;

      const result = await this.exchange(request);
      if ("body" in result) return result.body;
      const wait = Math.max(result.wait ?? 0, FIRST_WAIT * 2 ** retries);
      if (retries >= this.retriesFor(result.error.fault) || wait > LONGEST_WAIT) throw result.error;
      this.options.onRetry?.(Math.round(wait / 1000));
      this.nextStart = Math.max(this.nextStart, this.clock.now() + wait);
    }
  }

  private retriesFor(fault: ServiceFault): number {
    // A 429 without CORS headers looks to a browser like a dead network.
    return RETRIES[fault === "unreachable" && this.hasAnswered ? "busy" : fault] ?? 0;
  }

  private async exchange(request: ServiceRequest): Promise<{ body: unknown } | Failure> {
    const { signal } = this.options;
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const timer = setTimeout(cancel, this.clock.patience);
    signal?.addEventListener("abort", cancel);
    try {
      const response = await fetch(this.urlOf(request), { ...this.initOf(request), signal: controller.signal });
      return this.resultOf(response, parseJson(await response.text()));
    } catch {
      signal?.throwIfAborted();
      // The cause is left out because it may quote the address, key and all.
      return { error: new ServiceError(controller.signal.aborted ? "timeout" : "unreachable") };
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", cancel);
    }
  }

  private urlOf({ path, query }: ServiceRequest): string {
    const url = serviceUrl(this.service);
    if (this.key && !this.protocol.keyHeader) url.searchParams.set("api_key", this.key);
    const base = url.pathname.replace(/\/+$/, "").replace(this.protocol.endpoint, "");
    const search = [query, url.searchParams.toString()].filter(Boolean).join("&");
    return `${url.origin}${base}${path}${search && `?${search}`}`;
  }

  private initOf({ headers: own, body }: ServiceRequest): RequestInit {
    const headers = { ...own };
    if (this.key && this.protocol.keyHeader) headers[this.protocol.keyHeader] = this.key;
    // Usage policies ask who is calling. A browser says so in the Referer, and this header would cost it a preflight.
    if (!("location" in globalThis)) headers["User-Agent"] = "Fieldweek (sales tour planner)";
    // The user agreed to one host, so a redirect is not followed.
    return { method: body ? "POST" : "GET", headers, body, redirect: "manual", credentials: "omit" };
  }

  private resultOf(response: Response, body: unknown): { body: unknown } | Failure {
    this.hasAnswered = true;
    if (response.ok) return { body };
    const words = withoutKeys(errorText(body), this.service).replace(/\p{Cc}/gu, " ");
    const detail = [response.status || "", words.slice(0, DETAIL_LENGTH)].join(" ").trim();
    const fault = this.protocol.faultOf?.(body) ?? faultOfStatus(response.status);
    const after = response.headers.get("Retry-After") ?? "";
    const wait = /^\d+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - this.clock.now();
    return { error: new ServiceError(fault, detail), wait: wait || undefined };
  }
}
