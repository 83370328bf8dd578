// Watches the DOM from outside the contestant, so that all are measured and checked alike.
import './row.js';

const now = () => performance.timeOrigin + performance.now();
const all = (tag) => [...document.getElementsByTagName(tag)];
const frame = () => new Promise(requestAnimationFrame);

/** From a frame callback, the next task comes after that frame's layout and paint. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

let watching;

globalThis.probe = {
  afterPaint: () => frame().then(nextTask),

  rows: (tag) =>
    all(tag)
      .map(({ label, value }) => `${label}=${value}`)
      .join(),

  /** Notes when the first frame with all elements rendered is painted, and the longest wait of a timer until then. */
  watchPaint(tag, count) {
    let beat = now();
    let freeze = 0;
    const onBeat = () => {
      freeze = Math.max(freeze, now() - beat);
      beat = now();
    };
    const timer = setInterval(onBeat, 4);
    const elements = document.getElementsByTagName(tag);
    const isRendered = (element) => element.matches(':defined') && element.hasUpdated !== false;
    watching = (async () => {
      do await frame();
      while (elements.length < count || !isRendered(elements[count - 1]));
      await nextTask();
      onBeat();
      clearInterval(timer);
      if (!all(tag).every(isRendered)) throw new Error(`Some <${tag}> had not rendered when the last one had.`);
      return { paintedAt: beat, freeze };
    })();
  },
  paint: () => watching,

  /** Counts every row that is put into the DOM, be it moved or made anew. */
  watchMoves() {
    let moves = 0;
    const count = (records) => {
      for (const { addedNodes } of records) for (const node of addedNodes) if (node.localName === 'bench-row') moves++;
    };
    const observer = new MutationObserver(count);
    observer.observe(document.body, { childList: true, subtree: true });
    watching = () => {
      count(observer.takeRecords());
      observer.disconnect();
      return moves;
    };
  },
  moves: () => watching(),
};
