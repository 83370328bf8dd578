import { expose } from '../../browser/expose.js';
import { fingerprint, makeRecords, plainQuery } from '../../browser/records.js';

let answer;
onmessage = ({ data }) => answer(data);

const ask =
  (action) =>
  (...args) =>
    new Promise((resolve) => {
      answer = resolve;
      postMessage([action, ...args]);
    });

const names = ['create', 'createFields', 'update', 'updateOne', 'checkAll', 'checkOne', 'clear', 'swap', 'reverse'];
let records;
let found;
expose({
  ...Object.fromEntries(names.map((name) => [name, ask(name)])),
  loadRecords: (count) => void (records = makeRecords(count)),
  query: (...rules) => (found = plainQuery(records, ...rules)).length,
  fingerprint: () => fingerprint(found),
});
