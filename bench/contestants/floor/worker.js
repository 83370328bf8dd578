import { expose } from '../../browser/expose.js';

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
expose(Object.fromEntries(names.map((name) => [name, ask(name)])));
