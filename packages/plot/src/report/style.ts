import { DIRECT, INK, INVERTED, MUTED, RULE } from '../svg/palette';

export const STYLE = `
body { margin: 0 auto; padding: 16px 24px 48px; max-width: 1600px; color: ${INK}; background: white; font: 14px/1.45 Helvetica, Arial, sans-serif }
h1 { font-size: 20px; margin: 0 0 8px; overflow-wrap: anywhere }
h2 { font-size: 16px; margin: 0; overflow-wrap: anywhere }
h3 { font-size: 14px; margin: 16px 0 0 }
p { margin: 4px 0 }
dl { display: flex; flex-wrap: wrap; gap: 4px 32px; margin: 0 0 16px; padding-bottom: 12px; border-bottom: 1px solid ${RULE} }
dt, .hint { color: ${MUTED}; font-size: 12px }
dd { margin: 0 }
main { display: flex; flex-wrap: wrap; gap: 24px; align-items: flex-start }
#picture { flex: 0 1 640px; min-width: 0 }
#listing { flex: 1 1 600px; min-width: 0 }
.bar { display: flex; flex-wrap: wrap; gap: 8px; align-items: center; margin-bottom: 8px }
.bar h2 { flex: 1 }
button, input { font: inherit }
#plot { cursor: grab; touch-action: none; user-select: none }
#plot svg { display: block; width: 100%; height: auto }
#plot [data-event] { cursor: pointer }
#plot .chosen { stroke: ${INK}; stroke-width: 2 }
#scroller { max-height: 300px; overflow: auto; margin-bottom: 20px; border: 1px solid ${RULE} }
table { width: 100%; border-collapse: separate; border-spacing: 0; font-size: 13px; font-variant-numeric: tabular-nums }
th, td { padding: 3px 8px; text-align: left; white-space: nowrap; max-width: 220px; overflow: hidden; text-overflow: ellipsis }
th { position: sticky; top: 0; background: #f3f3f3 }
th button { padding: 0; border: 0; background: none; font-weight: bold; cursor: pointer }
th[aria-sort=ascending] button::after { content: ' ↑' }
th[aria-sort=descending] button::after { content: ' ↓' }
.number { text-align: right }
tbody tr { cursor: pointer }
tbody tr:hover { background: #f3f3f3 }
tbody tr.chosen { background: ${DIRECT}22 }
#more { margin: 8px }
pre { margin: 2px 0 8px; overflow-x: auto; font: 12px/1.25 ui-monospace, Menlo, Consolas, monospace }
mark { color: inherit; background: ${INVERTED}40 }
`;
