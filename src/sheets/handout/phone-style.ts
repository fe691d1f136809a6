import { COLOR } from "../layout/cells";

/** For a thumb and a narrow screen, in the phone's own font and theme. */
export const PHONE_STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1b2226; --muted: #535f66; --brand: ${COLOR.brand};
  --band: ${COLOR.band}; --line: ${COLOR.line}; --bad: ${COLOR.bad} }
@media screen and (prefers-color-scheme: dark) { :root { --page: #14191c; --ink: #e8edef; --muted: #a9b5bb;
  --brand: #8fd0e5; --band: #232d32; --line: #38454c; --bad: #ff9ca1 } }
* { box-sizing: border-box; margin: 0; padding: 0 }
html { -webkit-text-size-adjust: 100%; scroll-padding-top: 3.5rem }
body { max-width: 40rem; margin: auto; font: 1rem/1.35 system-ui, sans-serif; background: var(--page);
  color: var(--ink); overflow-wrap: anywhere }
header, footer, .day, li { padding: .75rem }
h1 { font-size: 1.5rem; color: var(--brand) }
h2 { font-size: 1.125rem; color: var(--brand) }
h3 { font-size: 1rem }
a { color: var(--brand); font-weight: 600 }
nav { position: sticky; top: 0; display: flex; overflow-x: auto; background: var(--page);
  border-bottom: 1px solid var(--line) }
nav a { flex: 1 0 auto; padding: 0 .25rem; min-width: 2.75rem; line-height: 3rem; font-size: .875rem;
  text-align: center; white-space: nowrap; text-decoration: none }
.day { background: var(--band) }
li { display: grid; grid-template-columns: 5.2ch minmax(0, 1fr); gap: .5rem; border-bottom: 1px solid var(--line);
  break-inside: avoid }
.time { font-variant-numeric: tabular-nums; white-space: nowrap }
.time > * { display: block }
.muted, .aside { color: var(--muted) }
.muted { font-size: .875rem }
.note { font-weight: 600 }
.detail { white-space: pre-line }
.alarm { color: var(--bad); font-weight: 700 }
.actions { display: flex; flex-wrap: wrap; gap: .5rem; margin-top: .5rem }
.actions a { display: flex; align-items: center; min-height: 2.75rem; padding: .25rem .75rem;
  border: 1px solid var(--brand); border-radius: .5rem; text-decoration: none }
@media print { nav, a[href^="https"] { display: none !important } }
`;
