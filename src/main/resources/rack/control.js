// One writable value: what the device holds, and the writes on their way to it.

import { now, write } from './api.js';
import { showMessage } from './message.js';

/** How long the answer to a write stands in for the stream, which is a little behind it. */
const STREAM_LAG_MS = 600;
const MAX_WAITING_STEPS = 6;

export class Control {
  /** The value that makes silence, if any. It is never dropped. */
  silencing = null;
  /** How long to wait for an answer, if the stream may as well tell the outcome. */
  timeoutMs = null;
  #thing;
  #channel;
  #describe;
  #onChange;
  #held = null;
  #answered = null;
  #sliding = null;
  #expiry;
  /** Each is `{ value, at }`, with the server's time of the tap. */
  #waiting = [];
  #writing = null;
  #request = null;

  /** `describe` gives its name for a refusal; `onChange` is called whenever `value` may be another. */
  constructor(thing, channel, describe, onChange) {
    this.#thing = thing;
    this.#channel = channel;
    this.#describe = describe;
    this.#onChange = onChange;
  }

  /** What the device has told. Null if unknown. */
  get value() {
    return this.#answered ?? this.#held;
  }

  /** Where a fader's cap belongs: under the finger until the device has answered. */
  get target() {
    return this.#sliding ?? this.value;
  }

  get busy() {
    return this.#writing !== null;
  }

  report(value) {
    this.#held = value;
    if (value === null) {
      this.#answered = null;
    }
    this.#onChange();
  }

  /** Replaces whatever has not been sent yet. Resolves to whether the device obeyed. */
  set(value, at = now()) {
    // An opening that shows has reached the server, so silence cannot overtake it and need not wait for its answer.
    if (value === this.silencing && this.value === (value === 'OFF')) {
      this.#request?.abort();
    }
    this.#waiting = [{ value, at }];
    return this.#flush();
  }

  /** As `set`, with the value as `target` meanwhile. */
  slide(value) {
    const obeyed = this.set(value);
    this.#sliding = value;
    this.#onChange();
    return obeyed;
  }

  /** The server steps from a fresh reading, so a level that is out of date here cannot cause a jump. */
  step(count) {
    const word = count > 0 ? 'INCREASE' : 'DECREASE';
    const kept = this.#waiting.filter(({ value }) => count > 0 || value !== 'INCREASE');
    this.#waiting = [...kept, ...Array(Math.abs(count)).fill({ value: word, at: now() })].slice(0, MAX_WAITING_STEPS);
    this.#flush();
  }

  /** Resolves to whether the writes under way, if any, were obeyed. */
  async settled() {
    return this.#writing ?? true;
  }

  dropUnsent() {
    this.#waiting = this.#waiting.filter(({ value }) => value === this.silencing);
  }

  #flush() {
    clearTimeout(this.#expiry);
    return (this.#writing ??= this.#writeAll());
  }

  /** One at a time, since requests could overtake each other. */
  async #writeAll() {
    let obeyed = true;
    while (this.#waiting.length > 0) {
      const request = (this.#request = new AbortController());
      const timer = this.timeoutMs && setTimeout(() => request.abort(), this.timeoutMs);
      const next = this.#waiting.shift();
      const isLevel = typeof next.value === 'number' && this.#channel.endsWith('gain');
      const from = isLevel ? (this.value ?? undefined) : undefined;
      try {
        this.#showAnswer(await write(this.#thing, this.#channel, { ...next, from }, request.signal));
        obeyed = true;
      } catch (refusal) {
        obeyed = false;
        if (!request.signal.aborted) {
          showMessage(`${this.#describe()}: ${refusal.message}`, { detail: refusal.detail });
        }
        this.dropUnsent();
        this.#showAnswer(null);
      }
      clearTimeout(timer);
    }
    this.#writing = null;
    this.#expiry = setTimeout(() => this.#showAnswer(null), STREAM_LAG_MS);
    return obeyed;
  }

  #showAnswer(value) {
    this.#answered = value;
    if (typeof this.#waiting[0]?.value !== 'number') {
      this.#sliding = null;
    }
    this.#onChange();
  }
}
