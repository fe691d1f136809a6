import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Clock } from "../../../src/geo/service/clock";

export interface Received {
  method: string;
  url: URL;
  headers: Record<string, string | string[] | undefined>;
  body: string;
}

/** "hang" never answers, and "drop" cuts the connection. */
export type Reply = { status?: number; headers?: Record<string, string>; body?: unknown } | "hang" | "drop";

type Handler = (request: Received) => Reply | Promise<Reply>;

interface LocalServer {
  url: string;
  requests: Received[];
  /** Gets each request first, and leaves it to the handler by returning nothing. */
  intercept?: (request: Received, count: number) => Reply | undefined | void;
  close(): Promise<void>;
}

/** Listens on loopback. Like the real routers, it allows any origin and has no answer to a preflight. */
export async function listen(handler: Handler): Promise<LocalServer> {
  const server = createServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    const request = {
      method: incoming.method!,
      url: new URL(incoming.url!, local.url),
      headers: incoming.headers,
      body,
    };
    local.requests.push(request);
    const isPreflight = request.method === "OPTIONS";
    const reply = isPreflight
      ? { status: 405 }
      : (local.intercept?.(request, local.requests.length) ?? (await handler(request)));
    if (reply === "hang") return;
    if (reply === "drop") return void incoming.socket.destroy();
    response.writeHead(reply.status ?? 200, { "Access-Control-Allow-Origin": "*", ...reply.headers });
    response.end(
      typeof reply.body === "string" || reply.body instanceof Uint8Array ? reply.body : JSON.stringify(reply.body),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const local: LocalServer = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [],
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
  return local;
}

/** Waits take no time, and are noted. */
export function instantClock(patience = 30_000): Clock & { waits: number[] } {
  let time = 0;
  const waits: number[] = [];
  return {
    waits,
    patience,
    now: () => time,
    sleep: async (duration) => void (waits.push(duration), (time += duration)),
  };
}
