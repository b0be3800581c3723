// A source selector, which shows what the device holds and never what was merely chosen.

import { Control } from './control.js';

/** On a closed list these would switch through every source on the way. */
const STEPPING_KEY = /^(Arrow.*|Page.*|Home|End|\S)$/;

export class SourceSelector {
  #select;
  #numbers;
  #offered = [];
  #listed;
  #writeOnly;

  constructor(select, thing, { id, writable, writeOnly = false, preset = false, min = 0, max = -1 }, describe) {
    this.#select = select;
    this.#writeOnly = writeOnly;
    this.#numbers = Array.from({ length: max - min + 1 }, (_, index) => ({
      value: min + index,
      label: `${preset ? 'Preset' : 'Source'} ${min + index}`,
    }));
    this.control = new Control(thing, id, describe, () => this.#render());
    select.disabled = !writable;
    select.onchange = () => {
      this.control.set(select.value);
      this.#render();
    };
    select.onkeydown = (event) => {
      if (STEPPING_KEY.test(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey && select.showPicker) {
        event.preventDefault();
        select.showPicker();
      }
    };
    this.name([]);
  }

  /** Where some sources have names, only those are offered, as in openHAB's own lists. */
  name(named) {
    this.#offered = named?.length ? named : this.#numbers;
    this.#render();
  }

  #render() {
    const held = this.control.value;
    const isHeld = ({ value }) => String(value) === String(held);
    const unlisted = held === null || this.#offered.some(isHeld) ? [] : this.#numbers.filter(isHeld);
    const options = [...this.#offered, ...unlisted];
    // Building the list anew would close it.
    if (JSON.stringify(options) !== this.#listed) {
      this.#listed = JSON.stringify(options);
      const unknown = Object.assign(new Option('––', ''), { disabled: true, hidden: true });
      this.#select.replaceChildren(unknown, ...options.map(({ value, label }) => new Option(label, value)));
    }
    // What a device cannot tell may have been changed at its panel, so it can be chosen again.
    const shown = options.find(isHeld);
    this.#select.options[0].text = shown && this.#writeOnly ? `Last: ${shown.label}` : '––';
    this.#select.value = shown && !this.#writeOnly ? held : '';
  }
}
