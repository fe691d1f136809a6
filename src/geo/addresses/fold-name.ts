const SPELT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe" };
const PLAIN: Record<string, string> = { ß: "ss", ø: "o", æ: "ae", œ: "oe", ł: "l", đ: "d", ı: "i" };

/** A name in lower-case words without accents. München is "munchen", or "muenchen" if its umlauts are spelt out. */
export function foldName(name: string, umlauts: "plain" | "spelt" = "plain"): string {
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[äöüåø]/g, (letter) => (umlauts === "spelt" ? SPELT[letter] : letter))
    .replace(/[ßøæœłđı]/g, (letter) => PLAIN[letter])
    .normalize("NFD")
    .replace(/[\p{M}'’]/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .replace(/\b(sankt|saint)\b/g, "st")
    .trim();
}
