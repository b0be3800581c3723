// A key that silences at once, and lets sound through again only when that is meant: a mute, or a room's power.

import { Control } from './control.js';
import { ignoreHeldEnter, showRefusal } from './dom.js';

/** Whoever taps twice in a hurry wants silence. */
const HOLD_MS = 500;

export class SilenceKey {
  #describe;
  #level;
  #silent;
  #heldUntil = 0;
  #silencings = 0;

  /** `level` is the control of the fader that is heard through it, if any. `silent` is its state while silent. */
  constructor(button, { thing, channel, describe, level, silent = true, onChange = () => {} }) {
    this.#describe = describe;
    this.#level = level;
    this.#silent = silent;
    this.control = new Control(thing, channel, describe, () => {
      button.setAttribute('aria-pressed', this.control.value ?? 'mixed');
      onChange();
    });
    this.control.silencing = silent ? 'ON' : 'OFF';
    button.addEventListener('click', () => this.#press());
    ignoreHeldEnter(button);
  }

  /** Waits for a level that is on its way, and gives up if that fails or silence is asked for meanwhile. */
  async open() {
    const silencings = this.#silencings;
    if (!(await (this.#level?.settled() ?? true))) {
      showRefusal(`${this.#describe()}: Still ${this.#silent ? 'muted' : 'off'}, because the level was not set`);
    } else if (silencings === this.#silencings) {
      await this.control.set(this.#silent ? 'OFF' : 'ON');
    }
  }

  cancelOpening() {
    this.#silencings++;
    this.control.dropUnsent();
  }

  async #press() {
    if (this.control.value !== this.#silent) {
      this.cancelOpening();
      this.#heldUntil = Infinity;
      await this.control.set(this.control.silencing);
      this.#heldUntil = performance.now() + HOLD_MS;
    } else if (performance.now() >= this.#heldUntil) {
      await this.open();
    }
  }
}
