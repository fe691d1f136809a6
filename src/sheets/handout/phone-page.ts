// A page for each rep's phone. It is one file with no script, loads nothing, and so works offline and in a mail's preview.
import { formatFor } from "../../i18n/format";
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Detail } from "../read/customers/details";
import { momentOf } from "../dates";
import { limitText, usedLimits } from "../results/days/limits";
import type { RepPlan } from "../results/days/rep-plans";
import type { PlanResult, ResultContext } from "../results/result";
import { viewOf, type View } from "../results/view";
import { dayOutliner, type DayOutline, type Entry } from "./day-outline";
import { fileNames } from "./file-names";
import { Html, markup } from "./html";
import { phoneNumbers } from "./phone-numbers";
import { PHONE_STYLE } from "./phone-style";

export interface PhonePage {
  rep: string;
  /** Safe on every file system, with its extension. */
  name: string;
  text: string;
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
const MAIL_ADDRESS = /^[\w.+-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;

/** Under any other header, only what is written like a phone number is one: it could be an account's. */
const numbersIn = ({ kind, text }: Detail): ReturnType<typeof phoneNumbers> =>
  kind === "phone"
    ? phoneNumbers(text)
    : phoneNumbers(text).filter(({ shown }) => /^\+\d.{8}|^\(?0\d{2,}\)?[ /]\D*\d.{5}/.test(shown));

/** A number that is all that the cell holds is shown by its button. */
function detailLine(detail: Detail): Html | undefined {
  const { header, kind, text } = detail;
  if (kind === "phone" && numbersIn(detail)[0]?.shown === text) return undefined;
  const value = MAIL_ADDRESS.test(text) ? markup`<a href="mailto:${text}">${text}</a>` : markup`<bdi>${text}</bdi>`;
  return markup`<p class="detail"><bdi class="muted">${header}:</bdi> ${value}</p>`;
}

const actions = (links: Html[]): Html | false => links.length > 0 && markup`<p class="actions">${links}</p>`;

const outward = (link: string, label: string): Html => markup`<a href="${link}" rel="noreferrer">${label}</a>`;

function entryItem({ from, to, title, drive, link, stop }: Entry, { wording, language }: View): Html {
  const words = JOB_TEXTS[language].handout;
  const [start, end] = [from, to].map((hours) => hours !== undefined && wording.time(hours));
  const calls = (stop?.details ?? [])
    .flatMap(numbersIn)
    .map(({ shown, dialled }) => markup`<a href="tel:${dialled}">${words.call(shown)}</a>`);
  const lines = [
    stop ? markup`<h3><bdi>${title}</bdi></h3>` : markup`<p><bdi>${title}</bdi></p>`,
    !!stop?.place && markup`<p><bdi>${stop.place}</bdi></p>`,
    !!drive && markup`<p class="muted">${words.header.drive}: ${wording.hours(drive)}</p>`,
    stop?.notes.map((note) => markup`<p class="note">${note}</p>`),
    stop?.details.map(detailLine),
    actions([...(link ? [outward(link, words.navigate)] : []), ...calls]),
  ];
  const times = markup`<p class="time">${start && markup`<b>${start}</b>`} <span class="muted">${end}</span></p>`;
  return markup`<li class="${stop ? "stop" : "aside"}">${times}<div>${lines}</div></li>\n`;
}

function daySection({ day, date, hours, summary, routes, entries }: DayOutline, view: View): Html {
  const links = actions(routes.map(({ link, label }) => outward(link, label)));
  const list = entries.length > 0 && markup`<ol>\n${entries.map((entry) => entryItem(entry, view))}</ol>`;
  return markup`<section id="day-${day}">
<div class="day"><h2>${date}</h2>${!!hours && markup`<p class="muted">${hours}</p>`}<p>${summary}</p>${links}</div>
${list}</section>\n`;
}

function dayLinks(days: DayOutline[], { result: { weekOf }, problem, language }: View): Html | false {
  const { shortDay } = formatFor(language, { days: problem.days });
  const labelOf = (day: number): string =>
    weekOf ? `${shortDay(day).split(" ")[0]} ${momentOf(weekOf, day).getUTCDate()}` : shortDay(day);
  return (
    days.length > 1 && markup`<nav>${days.map(({ day }) => markup`<a href="#day-${day}">${labelOf(day)}</a>`)}</nav>`
  );
}

function pageOf(plan: RepPlan, days: DayOutline[], view: View): Html {
  const { wording, language, subtitle, alarm, problem } = view;
  const words = JOB_TEXTS[language].handout;
  const name = leading(wording.rep(plan.rep.id));
  const limits = usedLimits(problem, plan, wording).map((limit) => markup`<p>${limitText(limit, wording)}</p>`);
  return markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${new Html(POLICY)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="format-detection" content="telephone=no">
<title>${name} · ${subtitle}</title>
<style>${new Html(PHONE_STYLE)}</style>
</head>
<body>
<header><h1><bdi>${name}</bdi></h1><p class="muted">${subtitle}</p>${alarm && markup`<p class="alarm">${String(alarm.value)}</p>`}</header>
${dayLinks(days, view)}
<main>
${days.length > 0 ? days.map((day) => daySection(day, view)) : markup`<p class="day">${words.noTours}</p>`}</main>
${limits.length > 0 && markup`<footer class="muted">${limits}</footer>`}
</body>
</html>
`;
}

/** A rep without a tour gets one too, which replaces the page of an earlier plan. */
export function phonePages(result: PlanResult, context: ResultContext): PhonePage[] {
  const view = viewOf(result, context);
  const daysOf = dayOutliner(view);
  const names = fileNames(context.problem.reps, "html");
  return view.reps.map((plan, index) => ({
    rep: plan.rep.id,
    name: names[index],
    text: pageOf(plan, daysOf(plan), view).source,
  }));
}
