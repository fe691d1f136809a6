// Zip entries that stay packed until they are needed. fflate cannot hand them on untouched.
import { Gzip, strFromU8, strToU8, zipSync } from "fflate";
import { damaged, FileError } from "../file-error";
import { FILE_LIMITS, megabytes } from "../limits";

export interface ZipEntry {
  name: string;
  packed: Uint8Array;
  compression: number;
  crc: number;
  size: number;
}

const SIGNATURE = { file: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const [STORED, DEFLATED] = [0, 8];
const SEE_ZIP64 = 0xffffffff;
const VERSION = 20;
const UTF_8_NAME = 0x800;
/** 1 January 1980, as Excel writes it. The same content then gives the same file. */
const MODIFIED = 0x210000;
const MOST_ENTRIES = 60_000;
const PIECE_LENGTH = 60_000;

const lengthOf = (pieces: Uint8Array[]): number => pieces.reduce((sum, piece) => sum + piece.length, 0);

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function findDirectory(view: DataView): { start: number; count: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURE.zip64Locator)
    return { start: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
  const end64 = Number(view.getBigUint64(end - 12, true));
  return { start: Number(view.getBigUint64(end64 + 48, true)), count: Number(view.getBigUint64(end64 + 32, true)) };
}

/** Size, packed size and offset; any of them may have moved to the Zip64 extra field, in this order. */
function extentOf(view: DataView, entry: number, extra: number): number[] {
  const stated = [24, 20, 42].map((field) => view.getUint32(entry + field, true));
  if (!stated.includes(SEE_ZIP64)) return stated;
  while (view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let next = extra - 4;
  return stated.map((value) => (value === SEE_ZIP64 ? Number(view.getBigUint64((next += 8), true)) : value));
}

function listEntries(bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const { start, count } = findDirectory(view);
  if (count > MOST_ENTRIES) throw damaged("zip directory");
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count;) {
    if (view.getUint32(at, true) !== SIGNATURE.entry) throw damaged("zip directory");
    if (view.getUint16(at + 8, true) & 1) throw new FileError((text) => text.encrypted);
    const extra = at + 46 + view.getUint16(at + 28, true);
    const [size, packedSize, header] = extentOf(view, at, extra);
    const data = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, extra)).replaceAll("\\", "/"),
      packed: bytes.subarray(data, data + packedSize),
      compression: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      size,
    });
    at = extra + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return entries;
}

export function unzip(bytes: Uint8Array): ZipEntry[] {
  let entries: ZipEntry[];
  try {
    entries = listEntries(bytes);
  } catch (error) {
    throw error instanceof RangeError ? damaged("zip directory") : error;
  }
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > FILE_LIMITS.unpackedBytes)
    throw new FileError((text) => text.tooLargeUnpacked(megabytes(size), megabytes(FILE_LIMITS.unpackedBytes)));
  // Entries that share their bytes would multiply on saving.
  if (entries.reduce((sum, entry) => sum + entry.packed.length, 0) > bytes.length) throw damaged("zip directory");
  return entries;
}

/** Framed as gzip, an entry is unpacked by the platform, which is fast and also tests the checksum. */
function inflated({ packed, crc, size }: ZipEntry): ReadableStream<Uint8Array> {
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, crc, true);
  viewOf(trailer).setUint32(4, size, true);
  const header = Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);
  return new Blob([header, packed as Uint8Array<ArrayBuffer>, trailer])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"));
}

/** The content, piece by piece, so that a huge sheet need not be held whole. */
export async function* unpack(entry: ZipEntry): AsyncGenerator<Uint8Array> {
  if (entry.compression === STORED) return yield entry.packed;
  if (entry.compression !== DEFLATED) throw damaged(entry.name);
  const reader = inflated(entry).getReader();
  try {
    for (let size = 0; ;) {
      const piece = await reader.read().catch(() => Promise.reject(damaged(entry.name)));
      if (piece.done) return;
      // The size limit rests on the stated sizes.
      if ((size += piece.value.length) > entry.size) throw damaged(entry.name);
      yield piece.value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

export function pack(name: string, content: Uint8Array | string): ZipEntry {
  const part = typeof content === "string" ? strToU8(content) : content;
  return { ...listEntries(zipSync({ part }, { level: 4 }))[0], name };
}

function joined(pieces: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(lengthOf(pieces));
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

/** For content that is too large to hold unpacked. A gzip stream is framed by 10 bytes, and by checksum and size. */
export function packPieces(name: string, pieces: Iterable<string>): ZipEntry {
  const output: Uint8Array[] = [];
  const gzip = new Gzip({ level: 2, mtime: 0 }, (piece) => output.push(piece));
  let waiting = "";
  for (const piece of pieces) {
    if ((waiting += piece).length < PIECE_LENGTH) continue;
    gzip.push(strToU8(waiting));
    waiting = "";
  }
  gzip.push(strToU8(waiting), true);
  const framed = joined(output);
  const [crc, size] = [8, 4].map((back) => viewOf(framed).getUint32(framed.length - back, true));
  return { name, packed: framed.subarray(10, -8), compression: DEFLATED, crc, size };
}

/** Little-endian fields, each given with its length in bytes. */
function record(...fields: [length: 2 | 4, value: number][]): Uint8Array {
  return Uint8Array.from(fields.flatMap(([length, value]) => Array.from({ length }, (_, at) => value >>> (8 * at))));
}

/** Sizes stand before the data, not after it as in a streamed zip, which some programs cannot read. */
export function zip(entries: ZipEntry[]): Uint8Array<ArrayBuffer> {
  const [files, directory]: Uint8Array[][] = [[], []];
  let offset = 0;
  for (const { name, packed, compression, crc, size } of entries) {
    const path = strToU8(name);
    const kind = record([2, VERSION], [2, path.length > name.length ? UTF_8_NAME : 0], [2, compression], [4, MODIFIED]);
    const extent = record([4, crc], [4, packed.length], [4, size], [2, path.length], [2, 0]);
    const place = record([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]);
    directory.push(record([4, SIGNATURE.entry], [2, VERSION]), kind, extent, place, path);
    const file = [record([4, SIGNATURE.file]), kind, extent, path, packed];
    files.push(...file);
    offset += lengthOf(file);
  }
  const count = entries.length;
  const end = record([4, SIGNATURE.end], [4, 0], [2, count], [2, count], [4, lengthOf(directory)], [4, offset], [2, 0]);
  return joined([...files, ...directory, end]);
}
