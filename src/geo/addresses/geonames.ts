// GeoNames' postal codes (CC BY 4.0): a zip for each country, which holds a tab-separated file of the same name.
import { strFromU8, unzipSync } from "fflate";

/** Of a download. The largest country's is far smaller. */
const MAX_BYTES = 30e6;
/** Unpacked. It admits every country's file, but not the whole world's. */
export const MAX_TABLE_MEGABYTES = 50;
const PATIENCE = 120_000;

export type DownloadFault = "unreachable" | "noTable" | "notATable";

export class DownloadError extends Error {
  constructor(readonly fault: DownloadFault) {
    super(fault);
  }
}

/** A proxy's login page or half a file must not be kept as a country's table. */
function isTableOf(country: string, bytes: Uint8Array): boolean {
  const name = `${country}.txt`;
  try {
    const parts = unzipSync(bytes, {
      filter: (part) => part.name === name && part.originalSize <= MAX_TABLE_MEGABYTES * 1e6,
    });
    const fields = strFromU8(parts[name].subarray(0, 2000)).split("\n")[0].split("\t");
    return fields[0] === country && fields.length > 10;
  } catch {
    return false;
  }
}

async function bytesOf(response: Response): Promise<Uint8Array> {
  const reader = response.body!.getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value as Uint8Array<ArrayBuffer>);
    if ((size += piece.value.length) <= MAX_BYTES) continue;
    await reader.cancel();
    throw new DownloadError("notATable");
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

/** From a folder that is laid out like GeoNames'. Throws a DownloadError, or the signal's reason once stopped. */
export async function downloadTable(folder: string, country: string, signal?: AbortSignal): Promise<Uint8Array> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const timer = setTimeout(cancel, PATIENCE);
  signal?.addEventListener("abort", cancel);
  try {
    signal?.throwIfAborted();
    const url = new URL(`${country}.zip`, folder.replace(/\/?$/, "/"));
    // The user agreed to one host, so a redirect is not followed.
    const response = await fetch(url, { signal: controller.signal, redirect: "error" });
    if (!response.ok) throw new DownloadError(response.status === 404 ? "noTable" : "unreachable");
    const bytes = await bytesOf(response);
    if (!isTableOf(country, bytes)) throw new DownloadError("notATable");
    return bytes;
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof DownloadError ? error : new DownloadError("unreachable");
  } finally {
    cancel();
    clearTimeout(timer);
    signal?.removeEventListener("abort", cancel);
  }
}
