import { markup, type Markup } from './markup.js';

const STYLE = markup`
  @page { margin: 14mm; @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); font: 9px sans-serif } }
  * { box-sizing: border-box }
  html { background: #fff; color: #16202c }
  body { max-width: 880px; margin: 0 auto; padding: 36px 24px;
    font: 13px/1.45 'Segoe UI', 'Helvetica Neue', Arial, sans-serif; font-variant-numeric: tabular-nums }
  h1 { margin: 2px 0 14px; font-size: 26px; line-height: 1.2; overflow-wrap: anywhere }
  h2 { margin: 26px 0 8px; padding-bottom: 4px; border-bottom: 2px solid; font-size: 15px; break-after: avoid }
  p, dl, dd { margin: 0 }
  ul { margin: 0; padding-left: 18px }
  svg { width: 100%; break-inside: avoid }
  table { width: 100%; border-collapse: collapse }
  tr { break-inside: avoid }
  th, td { padding: 4px 10px 4px 0; border-bottom: 1px solid #dde2e8; text-align: left; vertical-align: top }
  td, dd { overflow-wrap: break-word }
  thead th, dt, .kicker { color: #505b69; font-size: 11px; font-weight: 600 }
  dl { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 10px 16px }
  .kicker { letter-spacing: 0.08em; text-transform: uppercase }
  .wide { grid-column: 1 / -1 }
  .words { width: 62%; overflow-wrap: anywhere }
  .tight { white-space: nowrap }
  .note, footer { color: #505b69; font-size: 11px }
  .alarm { color: #9c1c15; font-weight: 700 }
  .form dl { grid-template-columns: 1fr 1fr; gap: 0; border: solid; border-width: 1px 0 0 1px; break-inside: avoid }
  .form dl > div { min-height: 52px; padding: 5px 8px; border: solid; border-width: 0 1px 1px 0 }
  .form h2 { margin: 12px 0 4px; border: 0; font-size: 11px }
  .form table { margin-bottom: 12px }
  .form th, .form td { padding: 3px 8px; border: 1px solid #16202c }
  footer { margin-top: 20px }
  @media print { body { max-width: none; padding: 0 1px; font-size: 11px } .no-print { display: none } }
`;

/** A page that needs no other file and no script. */
export function printablePage(title: string, body: Markup): Markup {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<main>${body}</main>
<footer>Written by Readback from speech recognition, which makes mistakes. The recordings are the record.</footer>
</body>
</html>
`;
}

export function fact(name: string, value: string): Markup {
  return markup`<div><dt>${name}</dt><dd>${value}</dd></div>`;
}

export function table(headings: string[], rows: Markup[]): Markup {
  return markup`<table>
<thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows.map((cells) => markup`<tr>${cells}</tr>\n`)}</tbody>
</table>`;
}
