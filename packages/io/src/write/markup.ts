import { printable } from '../words/printable.js';

/** HTML that is known to be safe. Anything else that goes into a page is escaped. */
export interface Markup {
  readonly html: string;
}

type Content = Markup | string | number | readonly Content[];

function render(content: Content): string {
  if (typeof content === 'number') return String(Number(content.toFixed(2)));
  if (typeof content === 'string')
    return printable(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return 'html' in content ? content.html : content.map(render).join('');
}

export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  return { html: literals.reduce((html, literal, index) => html + render(contents[index - 1]) + literal) };
}

const STYLE = markup`
body { font: 15px/1.5 system-ui, sans-serif; color: #1b2430; background: #fff; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1, h2 { line-height: 1.2; } h2 { margin-top: 2rem; } h3, figcaption { font-size: 1rem; font-weight: 600; margin: 0; }
li, td, h3, p { overflow-wrap: anywhere; }
figure { margin: 0; break-inside: avoid; } svg { width: 100%; height: auto; font-size: 12px; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; } th, td { padding: .2rem .7rem; text-align: right; border-bottom: 1px solid #d5dae1; }
th:first-child, td:first-child { text-align: left; }
.headline { font-size: 1.15rem; font-weight: 600; } .quiet { color: #556070; font-weight: 400; }
.notice { background: #fff4d6; padding: .5rem .8rem; border-radius: .4rem; }
.rooms { display: grid; grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr)); gap: .7rem; }
.room { border: 1px solid #c3cad4; border-radius: .5rem; padding: .6rem .8rem; break-inside: avoid; }
.room ul { list-style: none; margin: .3rem 0 0; padding: 0; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(21rem, 100%), 1fr)); gap: 1.5rem; margin: 1.5rem 0; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1rem; list-style: none; padding: 0; margin: .3rem 0; font-size: .85rem; }
.legend svg { width: 1.8em; vertical-align: middle; }
@media print { body { margin: 0; max-width: none; } .new-page { break-before: page; } }
`;

/** A whole page that loads nothing and runs nothing. */
export function page(title: string, body: Markup): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body><main>${body}</main></body>
</html>
`.html;
}
