import { writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

const TOP = 14;

/** Saves a CPU profile of each thread for each measured round, and adds up the functions' self time. */
export class Profiler {
  #prefix;
  #rounds = 0;
  #selfTimes = { page: new Map(), worker: new Map() };

  constructor(folder, workload) {
    this.#prefix = join(folder, workload);
  }

  async start(threads) {
    for (const session of Object.values(threads)) {
      await session.send('Profiler.enable');
      await session.send('Profiler.setSamplingInterval', { interval: 200 });
      await session.send('Profiler.start');
    }
  }

  async stop(threads) {
    this.#rounds++;
    for (const [thread, session] of Object.entries(threads)) {
      const { profile } = await session.send('Profiler.stop');
      await writeFile(`${this.#prefix}-${thread}-${this.#rounds}.cpuprofile`, JSON.stringify(profile));
      const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]));
      const selfTimes = this.#selfTimes[thread];
      profile.samples.forEach((id, index) => {
        const { functionName, url, lineNumber } = frames.get(id);
        if (functionName === '(idle)') return;
        const name = `${functionName || '(anonymous)'} ${url && `${basename(url)}:${lineNumber + 1}`}`;
        selfTimes.set(name, (selfTimes.get(name) ?? 0) + (profile.timeDeltas[index + 1] ?? 0) / 1000);
      });
    }
  }

  print() {
    for (const [thread, selfTimes] of Object.entries(this.#selfTimes)) {
      if (selfTimes.size) console.log(`  Self time on the ${thread}, ms a round`);
      for (const [name, time] of [...selfTimes].sort((a, b) => b[1] - a[1]).slice(0, TOP)) {
        console.log(`  ${(time / this.#rounds).toFixed(2).padStart(9)}  ${name}`);
      }
    }
  }
}
