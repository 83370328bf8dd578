import { metricNames, number } from './figures.js';

const [WIDTH, LABELS, PANEL, BAR, LINE] = [840, 150, 340, 270, 16];
const METRICS = ['done', 'main'];

// The chart brings its own background, since a site's theme need not be the system's.
const css = `
svg { --back: #fff; --text: #1f2328; --peer: #afb8c1; --floor: #57606a; --kit: #0969da }
@media (prefers-color-scheme: dark) {
  svg { --back: #0d1117; --text: #e6edf3; --peer: #57606a; --floor: #afb8c1; --kit: #58a6ff }
}
text { font: 12px system-ui, sans-serif; fill: var(--text) }
.title { font-size: 13px; font-weight: 600 }
.back { fill: var(--back) }
.peer { fill: var(--peer) }
.floor { fill: var(--floor) }
.kit, .variant { fill: var(--kit) }
.variant { opacity: 0.55 }`;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;
const title = (x, y, content) => text(x, y, content, ' class="title"');

function bars(entrants, result, metric, x, top) {
  const medians = entrants.map(({ id }) => result[id].metrics?.[metric].median);
  const longest = Math.max(...medians.map((median) => median ?? 0));
  return entrants.flatMap(({ id, role }, index) => {
    const y = top + LINE * index;
    if (medians[index] === undefined) return text(x, y, result[id].problem);
    const width = Math.max(1, Math.round((medians[index] / longest) * BAR));
    const bar = `<rect class="${role}" x="${x}" y="${y - 10}" width="${width}" height="12"/>`;
    return [bar, text(x + width + 6, y, number(medians[index]))];
  });
}

/** Bars of the medians, as SVG. Each group has a linear scale of its own. */
export function chart({ workloads, contestants, results }) {
  const left = (column) => LABELS + PANEL * column;
  const parts = METRICS.map((metric, column) => title(left(column), 24, `Time: ${metricNames[metric]}`));
  let y = 48;
  for (const { id, name } of workloads.filter(({ isCharted }) => isCharted)) {
    const entrants = contestants.filter((contestant) => results[id][contestant.id]);
    const top = y + LINE + 2;
    parts.push(
      title(16, y, name),
      ...entrants.map(({ name }, index) => text(LABELS - 8, top + LINE * index, name, ' text-anchor="end"')),
      ...METRICS.flatMap((metric, column) => bars(entrants, results[id], metric, left(column), top)),
    );
    y = top + LINE * entrants.length + 10;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y}" viewBox="0 0 ${WIDTH} ${y}" role="img">
<title>Median times of each contestant. Shorter is better.</title>
<style>${css}
</style>
<rect class="back" width="100%" height="100%" rx="6"/>
${parts.join('\n')}
</svg>
`;
}
