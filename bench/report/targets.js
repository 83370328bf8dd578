import { metricNames, number, table } from './figures.js';

/** Two medians within this factor of each other count as level. */
export const LEVEL = 1.1;

// `against` is a role, or another workload of the kit. `most` is the highest allowed ratio of the kit's figure to it.
const faster = (work, factor) => ({ work, against: 'peer', most: 1 / factor, goal: `${factor}× faster` });
const level = (work) => ({ work, against: 'peer', most: LEVEL, goal: 'level' });
const within = (work, most, metric) => ({ work, metric, against: 'floor', most, goal: `within ${most}×` });
const lightest = (work) => [
  { work, metric: 'main', against: 'peer', most: 1, goal: 'lowest' },
  within(work, 1.3, 'main'),
];
const linear = (metric) => ({ work: 'scale-100k', metric, against: 'scale-10k', most: 1.5, goal: 'within 1.5×' });
const fewestMoves = (work) => ({ work, metric: 'moves', against: 'floor', most: 1, goal: 'as few' });
const sliced = (work) => [
  { work, metric: 'freeze', against: 'floor', most: 0.1, goal: 'a tenth' },
  within(work, 1.5, 'painted'),
];

const targets = [
  [faster('create', 3), within('create', 2), ...lightest('create')],
  [faster('create-10k', 8), within('create-10k', 2), ...lightest('create-10k')],
  [faster('update', 1.3), within('update', 2), ...lightest('update')],
  [level('update-one'), { work: 'update-one-10k', against: 'update-one', most: LEVEL, goal: 'level' }],
  [faster('calls', 10), within('calls', 3)],
  [level('calls-in-turn'), within('calls-in-turn', 1.2)],
  [faster('clear', 1.5), within('clear', 1.5)],
  ['swap', 'reverse'].map(fewestMoves),
  [within('store-text', 2), within('store-number', 2)],
  ['doneEach', 'workerBytes', 'pageBytes'].map(linear),
  ['fields', 'fields-first'].flatMap(sliced),
].flat();

/** Each target that this run has the figures for, marked met or missed. */
export function targetsTable({ workloads, contestants, results }) {
  const nameOf = (work) => workloads.find(({ id }) => id === work)?.name;
  const rows = targets.flatMap(({ work, metric = 'done', against, most, goal }) => {
    const median = (work, id) => results[work]?.[id]?.metrics?.[metric].median;
    const rivals = results[against]
      ? [{ name: nameOf(against), value: median(against, 'kit') }]
      : contestants.filter(({ role }) => role === against).map(({ id, name }) => ({ name, value: median(work, id) }));
    const [best] = rivals.filter(({ value }) => value !== undefined).sort((a, b) => a.value - b.value);
    if (!best || median(work, 'kit') === undefined) return [];
    const ratio = median(work, 'kit') / best.value;
    const speed = ratio < 1 ? `${number(1 / ratio)}× faster` : `${number(ratio)}× slower`;
    const measured = goal.endsWith('faster') ? speed : `${number(ratio)}×`;
    return [
      [
        `${nameOf(work)}: ${metricNames[metric].replace(', ms', '')}`,
        best.name,
        goal,
        measured,
        ratio <= most ? 'met' : 'missed',
      ],
    ];
  });
  return table([['Work', 'Against', 'Target', 'Measured', 'Result'], ...rows]);
}
