// A source selector, which shows what the device holds and never what was merely chosen.

import { Control } from './control.js';

/** On a closed list these would switch through every source on the way. */
const STEPPING_KEY = /^(Arrow.*|Page.*|Home|End|\S)$/;

export class SourceSelector {
  #select;
  #numbers;
  #options = [];

  constructor(select, thing, { id, writable, min = 0, max = -1 }, describe) {
    this.#select = select;
    this.#numbers = Array.from({ length: max - min + 1 }, (_, index) => ({
      value: min + index,
      label: `Source ${min + index}`,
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

  /** A selector that counts its inputs keeps the numbers of those without a name. */
  name(named) {
    const nameOf = (number) => named?.find(({ value }) => Number(value) === number.value) ?? number;
    const options = this.#numbers.length > 0 ? this.#numbers.map(nameOf) : (named ?? []);
    if (this.#select.length === 0 || JSON.stringify(options) !== JSON.stringify(this.#options)) {
      this.#options = options;
      const unknown = Object.assign(new Option('––', ''), { disabled: true, hidden: true });
      this.#select.replaceChildren(unknown, ...options.map(({ value, label }) => new Option(label, value)));
      this.#render();
    }
  }

  #render() {
    const held = String(this.control.value);
    this.#select.value = this.#options.some(({ value }) => String(value) === held) ? held : '';
  }
}
