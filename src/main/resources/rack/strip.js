// One channel: name, lights, meter, fader and mute, as far as the device has them.

import { Control } from './control.js';
import { clamp, fromTemplate, showRefusal, signed } from './dom.js';
import { Fader } from './fader.js';

const METER_SPAN_DB = 60;
const CLIP_HOLD_MS = 1500;
/** Whoever taps twice in a hurry wants silence. */
const MUTE_HOLD_MS = 500;

export class Strip {
  element = fromTemplate('strip');
  /** What to do with each value, by its id. */
  receivers = new Map();
  #layout;
  #fader = null;
  #clipTimer;

  constructor(thing, layout, describeUnit) {
    const { id, label, name, gain, mute, level, clip, fault } = layout;
    const describe = () => `${describeUnit()}, ${label}`;
    this.#layout = layout;
    this.element.dataset.strip = id;
    this.kind = ['input', 'output'].find((kind) => id.startsWith(kind)) ?? 'other';
    this.element.setAttribute('aria-label', label);
    this.#part('h3').textContent = this.#part('h3').title = label;
    const parts = { '.fader': gain, '.display': gain, '.mute': mute, '.meter': level, '.fault': fault };
    Object.entries(parts).forEach(([selector, present]) => (this.#part(selector).hidden = !present));
    this.#part('.clip').hidden = !clip && !this.#clipsAtFullScale();
    this.#light('.clip', false);

    this.#receive(name, (text) => (this.#part('.name').textContent = this.#part('.name').title = text ?? ''));
    this.#receive(fault, (on) => this.#light('.fault', on));
    this.#receive(clip, (on) => this.#showClip(on));
    if (level) {
      this.#addMeter();
    }
    if (gain) {
      this.#fader = new Fader(this.element, thing, gain, describe);
      this.#part('.cap').setAttribute('aria-label', `${label} gain`);
      this.#receive(gain, (value) => this.#fader.control.report(value));
    }
    if (mute) {
      this.#addMute(thing, describe);
    }
  }

  setEnabled(enabled) {
    this.#fader?.setEnabled(enabled);
  }

  #addMeter() {
    const { label, level } = this.#layout;
    const meter = this.#part('.meter');
    const floor = Math.max(level.min, level.max - METER_SPAN_DB);
    meter.setAttribute('aria-label', `${label} level`);
    meter.setAttribute('aria-valuemin', floor);
    meter.setAttribute('aria-valuemax', level.max);
    this.#receive(level, (value) => {
      const shown = clamp(value ?? floor, floor, level.max);
      meter.style.setProperty('--level', (shown - floor) / (level.max - floor));
      meter.title = value === null ? 'unknown' : `${signed(value, 1)} ${level.unit}`;
      meter.setAttribute('aria-valuenow', shown);
      meter.setAttribute('aria-valuetext', meter.title);
      if (this.#clipsAtFullScale()) {
        this.#showClip(shown === level.max);
      }
    });
  }

  #addMute(thing, describe) {
    const { label, mute } = this.#layout;
    const button = this.#part('.mute');
    const control = new Control(thing, mute.id, describe, () =>
      button.setAttribute('aria-pressed', control.value ?? 'mixed'),
    );
    button.disabled = !mute.writable;
    button.setAttribute('aria-label', `Mute ${label}`);
    let heldUntil = 0;
    button.addEventListener('click', async () => {
      if (control.value !== true) {
        heldUntil = Infinity;
        await control.set('ON');
        heldUntil = performance.now() + MUTE_HOLD_MS;
      } else if (performance.now() >= heldUntil) {
        await this.#unmute(control, describe);
      }
    });
    // A held Enter would click again and again.
    button.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && event.preventDefault());
    this.#receive(mute, (value) => control.report(value));
  }

  async #unmute(control, describe) {
    if (await (this.#fader?.control.settled() ?? true)) {
      control.set('OFF');
    } else {
      showRefusal(`${describe()}: Still muted, because the level was not set`);
    }
  }

  /** For a device that reports no clipping, but whose meter ends at 0 dB. */
  #clipsAtFullScale() {
    return !this.#layout.clip && this.#layout.level?.max === 0;
  }

  #showClip(on) {
    if (on) {
      clearTimeout(this.#clipTimer);
      this.#clipTimer = null;
      this.#light('.clip', true);
    } else {
      this.#clipTimer ??= setTimeout(() => this.#light('.clip', false), CLIP_HOLD_MS);
    }
  }

  #light(selector, on) {
    const light = this.#part(selector);
    light.classList.toggle('on', on === true);
    light.setAttribute('aria-label', `${light.textContent} ${on ? 'on' : 'off'}`);
  }

  #receive(part, receiver) {
    if (part) {
      this.receivers.set(part.id, receiver);
    }
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}
