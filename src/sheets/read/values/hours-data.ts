// Opening hours that a program wrote as JSON or as a Python literal.

const TIME = String.raw`\d[\d:.]*(?: ?[ap]m)?|null|none`;
const [START, END] = ["opens?|opening|start|from", "closes?|closing|end|to"].map(
  (keys) => `(?:${keys})(?:_?(?:time|at))?`,
);
const TWO_ENDS = new RegExp(`${START} ?: ?(${TIME}), ?${END} ?: ?(${TIME})`, "gi");
const TWO_ENDS_SORTED = new RegExp(`${END} ?: ?(${TIME}), ?${START} ?: ?(${TIME})`, "gi");

const range = (from: string, to: string): string => (/\d/.test(from + to) ? `${from}-${to}` : "closed");

/** `{"Monday": ["9-12", "14-18"], "Sunday": null}` as "Monday: 9-12, 14-18, Sunday: closed". Other text stays. */
export function hoursAsText(text: string): string {
  if (!/^[[{]\s*[[{]?\s*["']/.test(text)) return text;
  return text
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/:\s*(\[\s*\]|\{\s*\}|""|'')/g, ": closed")
    .replace(/\[\s*["'](\d\d?:\d\d)["'],\s*["'](\d\d?:\d\d)["']\s*\]/g, "$1-$2")
    .replace(/["'[\]{}]/g, "")
    .replace(/\s+/g, " ")
    .replace(TWO_ENDS, (_, from: string, to: string) => range(from, to))
    .replace(TWO_ENDS_SORTED, (_, to: string, from: string) => range(from, to))
    .replace(/\b(?:day|weekday|hours|times?) ?: ?/gi, "")
    .replace(/\b(?:null|none)\b/gi, "closed");
}
