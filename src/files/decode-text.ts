// Text files name no encoding, so it is told from the bytes.

/** Windows-1252 from 0x80 to 0x9F. Some Node versions decode that encoding as Latin-1, which has no euro sign. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const SAMPLE_BYTES = 2000;
const CHUNK_BYTES = 8192;
/** In a string of bytes: what UTF-8 would take for one character, or else a single byte beyond ASCII. */
const BEYOND_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const UTF_8 = new TextDecoder("utf-8", { fatal: true });

function utf16Kind(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, digits and separators give it away: every other byte of theirs is zero.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= Math.max(sample.length / 10, 10 * Math.min(...zeros))) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF_8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Lists get pasted together from files in both encodings, so each character is judged by itself. */
function fromMixed(bytes: Uint8Array): string {
  let raw = "";
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
    raw += String.fromCharCode(...bytes.subarray(at, at + CHUNK_BYTES));
  let lead = 0;
  for (const [found] of raw.matchAll(BEYOND_ASCII)) lead += found.length > 1 ? 1 : -1;
  function decode(found: string): string {
    const codes = Uint8Array.from(found, (byte) => byte.charCodeAt(0));
    const utf8 = codes.length > 1 ? fromUtf8(codes) : undefined;
    // Windows-1252 can be valid UTF-8 by chance, as with ß before a quotation mark, but then gives a foreign letter.
    if (utf8 !== undefined && (lead > 0 || utf8 <= "\xff" || WINDOWS_EXTRAS.includes(utf8))) return utf8;
    return Array.from(codes, (code) => WINDOWS_EXTRAS[code - 0x80] ?? String.fromCharCode(code)).join("");
  }
  return raw.replace(BEYOND_ASCII, decode);
}

/** Code page 850 from 0x80 on, as "CSV (MS-DOS)" has it. */
const DOS_EXTRAS =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤" +
  "ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

const inPage = (label: string) => (bytes: Uint8Array) => new TextDecoder(label).decode(bytes);

/** The other pages in which Excel saves a CSV file: for the Mac, for DOS, and in Central Europe. */
const OTHER_PAGES: ((bytes: Uint8Array) => string)[] = [
  inPage("macintosh"),
  (bytes) => Array.from(bytes, (byte) => DOS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte)).join(""),
  inPage("windows-1250"),
];

/** What the wrong page makes of a letter: a sign inside a word or before it, or a letter of the wrong case. */
const GARBLED = new RegExp(
  [
    String.raw`(?<=\p{L})[^\0-\x7f\p{L}’‘´–—·\u00a0\u00ad°](?=\p{L})`,
    String.raw`(?<!\p{L})[^\0-\x7f\p{L}‘’‚“”„«»‹¿¡–—•·°€£\u00a0](?=\p{Ll})`,
    String.raw`(?<=\p{Ll})[^\0-\x7f\P{Lu}]`,
    String.raw`(?<=\p{Lu})[^\0-\x7f\P{Lu}](?=\p{Ll})`,
    String.raw`[^\0-\x7f\P{Ll}ß](?=\p{Lu})`,
    String.raw`[\x80-\x9f\u2500-\u25ffƒˆ˜‡‰§]\p{Ll}|\p{Ll}[\x80-\x9f\u2500-\u25ffƒˆ˜‡‰§]`,
  ].join("|"),
  "gu",
);
const JUDGED_BYTES = 200_000;

/** Windows-1252, unless another page garbles far less. */
function fromCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, JUDGED_BYTES);
  const faultsOf = (decode: (bytes: Uint8Array) => string): number => decode(sample).match(GARBLED)?.length ?? 0;
  const usual = faultsOf(fromMixed);
  const faults = usual === 0 ? [] : OTHER_PAGES.map(faultsOf);
  const fewest = Math.min(...faults);
  return (3 * fewest < usual ? OTHER_PAGES[faults.indexOf(fewest)] : fromMixed)(bytes);
}

/** UTF-8, UTF-16 or one of Excel's code pages, with or without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Kind(bytes);
  return utf16 ? new TextDecoder(utf16).decode(bytes) : (fromUtf8(bytes) ?? fromCodePage(bytes));
}
