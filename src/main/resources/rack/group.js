// A zone of zones: "All off", and the switch that joins its rooms.

import { Control } from './control.js';
import { fromTemplate, ignoreHeldEnter } from './dom.js';
import { POWER_TIMEOUT_MS } from './room.js';

export class Group {
  element = fromTemplate('group');
  #room;
  #joined;
  #live = false;

  /** `room` has its facts, and is its card while it is joined. */
  constructor(room) {
    this.#room = room;
    this.element.dataset.group = room.id;
    const describe = () => room.label;
    const power = new Control(room.id, 'power', describe, () => {});
    power.timeoutMs = POWER_TIMEOUT_MS;
    this.#part('.all-off').addEventListener('click', () => power.set('OFF'));
    this.#joined = new Control(room.id, 'joined', describe, () => this.#render());
    this.#part('.join').addEventListener('click', () => {
      if (!this.#joined.busy) {
        this.#joined.set(this.#joined.value ? 'OFF' : 'ON');
      }
    });
    ignoreHeldEnter(this.#part('.join'));
  }

  setLive(live) {
    this.#live = live;
    this.#joined.report(live ? (this.#room.facts.joined ?? null) : null);
  }

  #render() {
    const { label, facts } = this.#room;
    this.element.setAttribute('aria-label', label);
    this.#part('h2').textContent = label;
    this.#part('fieldset').disabled = !this.#live;
    this.#part('.join').hidden = !facts.joinable;
    this.#part('.join').setAttribute('aria-checked', this.#joined.value === true);
    this.#part('.join').setAttribute('aria-label', `${label}: Joined`);
    this.#part('.all-off').setAttribute('aria-label', `${label}: All off`);
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}
