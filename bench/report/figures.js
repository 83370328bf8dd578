/** What each metric is called. */
export const metricNames = {
  done: 'until done, ms',
  main: 'main thread, ms',
  worker: 'app worker blocked, ms',
  painted: 'until painted, ms',
  freeze: 'longest freeze, ms',
  moves: 'DOM moves',
  doneEach: 'until done, µs each',
  workerEach: 'worker, µs each',
  mainEach: 'main thread, µs each',
  workerBytes: 'worker, bytes each',
  pageBytes: 'main thread, bytes each',
};

export const number = (value) =>
  value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value < 1 ? 2 : 3 },
  );

/** A median with its quartiles, or why there is none. */
export function figure(result, metric) {
  if (!result?.metrics) return result?.problem ?? '';
  const { median, low, high, count } = result.metrics[metric];
  if (result.isCutShort && metric !== 'moves') return `${number(median)} (${count === 1 ? 'once' : `${count} rounds`})`;
  return number(low) === number(high) ? number(median) : `${number(median)} (${number(low)}–${number(high)})`;
}

export const metricsOf = (byContestant) =>
  Object.keys(metricNames).filter((name) => Object.values(byContestant).some(({ metrics }) => metrics?.[name]));

/** A Markdown table, padded so that it also reads on a console. */
export function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** A row for each workload and metric, and a column for each contestant that took part. */
export function figuresTable({ workloads, contestants, results }, metrics = Object.keys(metricNames)) {
  const lines = workloads.flatMap((workload) =>
    metricsOf(results[workload.id])
      .filter((metric) => metrics.includes(metric))
      .map((metric) => ({ workload, metric, result: results[workload.id] })),
  );
  const columns = contestants.filter(({ id }) => lines.some(({ result }) => result[id]));
  return table([
    ['Work', ...columns.map(({ name }) => name)],
    ...lines.map(({ workload, metric, result }) => [
      metrics.length > 1 ? `${workload.name}: ${metricNames[metric]}` : workload.name,
      ...columns.map(({ id }) => figure(result[id], metric)),
    ]),
  ]);
}
