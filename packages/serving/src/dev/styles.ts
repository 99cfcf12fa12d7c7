export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f7f6f4; --card: #fff; --rule: #e0ddd8; --text: #211f1d; --quiet: #68635d;
  --fault: #b8261c; --line: #fdf0ee; --mark: #fad2cd;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #161618; --card: #1f1f22; --rule: #36363b; --text: #ebe9e6; --quiet: #a19e99;
    --fault: #ff8f85; --line: #332325; --mark: #632c2a;
  }
}
body { margin: 0; border-top: 4px solid var(--fault); background: var(--page); color: var(--text); font: 16px/1.5 system-ui, sans-serif }
main { max-width: 58rem; margin: auto; padding: 2.25rem 1.25rem; overflow-wrap: anywhere }
code, pre, figcaption { font-family: var(--mono); font-size: .8125rem }
.kind { margin: 0; color: var(--fault); font-weight: 600 }
.kind code { margin-left: .5rem; padding: .125rem .5rem; border-radius: 1rem; background: var(--mark); color: var(--text); font-weight: 400 }
h1 { margin: .625rem 0 .25rem; font-size: 1.75rem; line-height: 1.25 }
.advice { margin: 0; color: var(--quiet); font-size: 1.1875rem }
h2 { margin: 1.75rem 0 0; color: var(--quiet); font-size: .9375rem }
ol { margin: 0; padding: 0; list-style: none }
figure { margin: 1.5rem 0 0; overflow: hidden; border: 1px solid var(--rule); border-radius: .5rem; background: var(--card) }
li, li figure { margin-top: .625rem }
figcaption { padding: .5rem 1rem; font-weight: 600; user-select: all }
pre { margin: 0; padding: .5rem 0; border-top: 1px solid var(--rule); line-height: 1.7; white-space: pre-wrap; tab-size: 4 }
pre span { display: block; position: relative; padding: 0 1rem 0 4rem }
pre span::before { content: attr(data-line); position: absolute; left: 0; width: 3rem; color: var(--quiet); text-align: right }
.here { background: var(--line); box-shadow: inset 3px 0 var(--fault) }
.here::before { color: var(--fault); font-weight: 700 }
mark { padding: .125rem 0; border-bottom: 2px solid var(--fault); background: var(--mark); color: inherit }
mark:empty { padding-left: .5em }
footer { margin-top: 1.75rem; color: var(--quiet); font-size: .875rem }
`
