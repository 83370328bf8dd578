import { Component } from 'worker-elements';

export default class Lazy extends Component.with({ size: 1 }) {}
