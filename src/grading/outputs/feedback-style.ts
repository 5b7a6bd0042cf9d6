import type { Markup } from '../../output/markup.ts';

/** The colours are those of web/common/theme.css, which code that runs without a bundler cannot load. */
export const STYLE: Markup = {
  html: `
:root { color-scheme: light dark; --page: #f7f5f0; --surface: #fff; --sunken: #f0ede5; --line: #d9d4c7;
  --text: #201f1c; --muted: #5f5b52; --pass: #1b6b3a; --fail: #ad2a1e; --fail-ground: #fbe7e3;
  --wait: #7d5200; --wait-ground: #fcf0d2 }
@media (prefers-color-scheme: dark) {
  :root { --page: #16171a; --surface: #1e2024; --sunken: #282b30; --line: #3b3f46;
    --text: #e9e7e2; --muted: #aaa79f; --pass: #7fd49a; --fail: #ff9c90; --fail-ground: #45211d;
    --wait: #f0c669; --wait-ground: #3b3014 }
}
* { box-sizing: border-box }
body { margin: 0; background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif }
main { max-width: 780px; margin: 0 auto; padding: 28px 14px 40px; overflow-wrap: anywhere }
h1, h2, p, ul, figure, pre { margin: 0; padding: 0 }
h1 { font-size: 1.6rem; line-height: 1.25 }
h2 { color: var(--tone, inherit); font-size: 1.2rem }
code, pre, figcaption { font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace }
p code, b code { font-size: 0.9em }
section, details { margin-top: 14px; padding: 14px 18px; background: var(--surface);
  border: 1px solid var(--line); border-radius: 8px }
section > * + *, details > * + *, li > * + * { margin-top: 10px }
summary { font-weight: 600; cursor: pointer }
.lead { border-left: 5px solid var(--tone) }
.pass { --tone: var(--pass) }
.fail { --tone: var(--fail) }
.wait { --tone: var(--wait) }
.muted, figcaption, .number { color: var(--muted) }
.message { white-space: pre-wrap }
.caveat { padding: 8px 12px; border-radius: 6px; background: var(--wait-ground) }
ul { list-style: none }
li { padding: 10px 0; border-top: 1px solid var(--line) }
li:last-child { padding-bottom: 0 }
.result { display: grid; grid-template-columns: 6.6em minmax(0, 1fr) auto; gap: 0 10px }
.result b { font-weight: 600 }
.outcome { color: var(--tone); font-weight: 600 }
figure { overflow: hidden; border: 1px solid var(--line); border-radius: 6px; font-size: 0.85rem }
figcaption { padding: 4px 12px; background: var(--sunken) }
pre { padding: 6px 0; white-space: pre-wrap; tab-size: 4 }
.line { display: flex; padding-right: 10px }
.number { flex: none; min-width: 5ch; margin-right: 2ch; text-align: right; user-select: none }
.flagged { background: var(--fail-ground) }
mark { background: none; color: inherit; text-decoration: underline wavy var(--fail) 1px;
  text-decoration-skip-ink: none; text-underline-offset: 3px }
@media (max-width: 480px) {
  section, details { padding: 12px }
  figure { font-size: 0.78rem }
  .result { grid-template-columns: minmax(0, 1fr) auto }
  .outcome { grid-column: span 2 }
}
`,
};
