import { decodeText } from "./decode-text";
import { FileError, type Complaint } from "./file-error";
import { FILE_LIMITS, megabytes } from "./limits";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, in which Office also wraps an encrypted .xlsx. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ENCRYPTED_STREAM = Array.from("EncryptedPackage").flatMap((letter) => [letter.charCodeAt(0), 0]);

const hasAt = (bytes: Uint8Array, pattern: number[], start = 0): boolean =>
  pattern.every((byte, index) => bytes[start + index] === byte);

function contains(bytes: Uint8Array, pattern: number[]): boolean {
  let start = bytes.indexOf(pattern[0]);
  while (start >= 0 && !hasAt(bytes, pattern, start)) start = bytes.indexOf(pattern[0], start + 1);
  return start >= 0;
}

function complaintAbout(name: string, bytes: Uint8Array): Complaint | undefined {
  if (bytes.length === 0) return (text) => text.empty;
  if (hasAt(bytes, COMPOUND_FILE))
    return contains(bytes, ENCRYPTED_STREAM) ? (text) => text.encrypted : (text) => text.otherFormat(".xls");
  const start = decodeText(bytes.subarray(0, 1000));
  if (/^\s*<[?!a-z][^>]*>/i.test(start))
    return (text) => text.otherFormat(/<html|<table/i.test(start) ? "HTML" : "XML");
  const controls = start.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  if (start.startsWith("%PDF") || controls > 1 + start.length / 50) return (text) => text.unknownFormat;
  return /\.xls[xm]$/i.test(name) ? (text) => text.textAsWorkbook : undefined;
}

export function refuseLargeFile(size: number): void {
  if (size > FILE_LIMITS.packedBytes)
    throw new FileError((text) => text.tooLarge(megabytes(size), megabytes(FILE_LIMITS.packedBytes)));
}

/** Goes by the content, since exports often carry the wrong extension. Throws for anything that cannot be read. */
export function kindOf(name: string, bytes: Uint8Array): "workbook" | "csv" {
  refuseLargeFile(bytes.length);
  if (hasAt(bytes, ZIP)) return "workbook";
  const complaint = complaintAbout(name, bytes);
  if (complaint) throw new FileError(complaint);
  return "csv";
}
