// A key that silences at once, and lets sound through again only when that is meant: a mute, or a room's power.

import { now } from './api.js';
import { Control } from './control.js';
import { ignoreHeldEnter } from './dom.js';
import { showMessage } from './message.js';

/** Whoever taps this soon after it fell silent, by anyone's doing, or after the last such tap, wants silence. */
const HOLD_MS = 1000;

export class SilenceKey {
  #describe;
  #level;
  #silent;
  #heldUntil = 0;
  #silencings = 0;
  #unanswered = 0;
  #shown = null;

  /** `level` is the control of the fader that is heard through it, if any. `silent` is its state while silent. */
  constructor(button, { thing, channel, describe, level, silent = true, onChange = () => {} }) {
    this.#describe = describe;
    this.#level = level;
    this.#silent = silent;
    this.control = new Control(thing, channel, describe, () => {
      if (this.#shown === !silent && this.control.value === silent) {
        this.#hold();
      }
      this.#shown = this.control.value;
      button.setAttribute('aria-pressed', this.#shown ?? 'mixed');
      onChange();
    });
    this.control.silencing = silent ? 'ON' : 'OFF';
    button.addEventListener('click', () => this.#press());
    ignoreHeldEnter(button);
  }

  cancelOpening() {
    this.#silencings++;
    this.control.dropUnsent();
  }

  async #press() {
    if (this.control.value !== this.#silent) {
      this.cancelOpening();
      this.#unanswered++;
      await this.control.set(this.control.silencing);
      this.#unanswered--;
      this.#hold();
    } else if (this.#unanswered > 0 || performance.now() < this.#heldUntil) {
      this.#hold();
    } else {
      await this.#open();
    }
  }

  #hold() {
    this.#heldUntil = performance.now() + HOLD_MS;
  }

  /** Waits for a level that is on its way, and gives up if that fails or silence is asked for meanwhile. */
  async #open() {
    const [silencings, at] = [this.#silencings, now()];
    if (!(await (this.#level?.settled() ?? true))) {
      showMessage(`${this.#describe()}: Still ${this.#silent ? 'muted' : 'off'}, because the level was not set`);
    } else if (silencings === this.#silencings) {
      await this.control.set(this.#silent ? 'OFF' : 'ON', at);
    }
  }
}
