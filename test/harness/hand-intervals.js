/** For `run()`: the worker's intervals from now on tick only by `$.tick(times)`, until `$.restoreIntervals()`. */
export function handIntervals({ $ }) {
  const { setInterval, clearInterval } = self;
  $.intervals = new Set();
  self.setInterval = (tick) => ($.intervals.add(tick), tick);
  self.clearInterval = (tick) => $.intervals.delete(tick) || clearInterval(tick);
  $.tick = (times) => {
    while (times--) $.intervals.forEach((tick) => tick());
  };
  $.restoreIntervals = () => void Object.assign(self, { setInterval, clearInterval });
}
