// One writable value: what the device holds, and the writes on their way to it.

import { write } from './api.js';
import { showRefusal } from './dom.js';

/** How long the answer to a write stands in for the stream, which is a little behind it. */
const STREAM_LAG_MS = 600;
const MAX_WAITING_STEPS = 6;

export class Control {
  #thing;
  #channel;
  #describe;
  #onChange;
  #held = null;
  #expected = null;
  #expiry;
  #waiting = [];
  #writing = null;

  /** `describe` gives its name for a refusal; `onChange` is called whenever `value` may be another. */
  constructor(thing, channel, describe, onChange) {
    this.#thing = thing;
    this.#channel = channel;
    this.#describe = describe;
    this.#onChange = onChange;
  }

  /** Null if unknown. */
  get value() {
    return this.#expected ?? this.#held;
  }

  get busy() {
    return this.#writing !== null;
  }

  report(value) {
    this.#held = value;
    this.#onChange();
  }

  /** Replaces whatever has not been sent yet. Resolves to whether the device obeyed. */
  set(value) {
    this.#waiting = [value];
    return this.#flush();
  }

  /** As `set`, and shows the value meanwhile. */
  slide(value) {
    const obeyed = this.set(value);
    this.#expect(value);
    return obeyed;
  }

  /** The server steps from a fresh reading, so a level that is out of date here cannot cause a jump. */
  step(count) {
    const word = count > 0 ? 'INCREASE' : 'DECREASE';
    const kept = this.#waiting.filter((value) => count > 0 || value !== 'INCREASE');
    this.#waiting = [...kept, ...Array(Math.abs(count)).fill(word)].slice(0, MAX_WAITING_STEPS);
    this.#flush();
  }

  /** Resolves to whether the writes under way, if any, were obeyed. */
  async settled() {
    return this.#writing ?? true;
  }

  dropUnsent() {
    this.#waiting = [];
  }

  #flush() {
    clearTimeout(this.#expiry);
    return (this.#writing ??= this.#writeAll());
  }

  /** One at a time, since requests could overtake each other. */
  async #writeAll() {
    let obeyed = true;
    while (this.#waiting.length > 0) {
      try {
        const result = await write(this.#thing, this.#channel, this.#waiting.shift());
        obeyed = true;
        if (typeof this.#waiting[0] !== 'number') {
          this.#expect(result);
        }
      } catch (refusal) {
        obeyed = false;
        showRefusal(`${this.#describe()}: ${refusal.message}`);
        this.dropUnsent();
        this.#expect(null);
      }
    }
    this.#writing = null;
    this.#expiry = setTimeout(() => this.#expect(null), STREAM_LAG_MS);
    return obeyed;
  }

  #expect(value) {
    this.#expected = value;
    this.#onChange();
  }
}
