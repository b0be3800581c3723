// One channel: name, lights, source, equalizer, meter, fader and mute, as far as the device has them.

import { Curve } from './curve.js';
import { fromTemplate } from './dom.js';
import { Fader } from './fader.js';
import { SilenceKey } from './key.js';
import { Meter } from './meter.js';
import { SourceSelector } from './source.js';

const CLIP_HOLD_MS = 1500;

export class Strip {
  element = fromTemplate('strip');
  /** What to do with each value, by its id. */
  receivers = new Map();
  mute = null;
  curve = null;
  #layout;
  #fader = null;
  #ownLabel = '';
  #deviceName = '';
  #clipTimer;

  constructor(thing, layout, describeUnit) {
    const { id, name, gain, mute, source, equalizer, level, clip, fault } = layout;
    const describe = () => `${describeUnit()}, ${this.#title}`;
    this.#layout = layout;
    this.id = this.element.dataset.strip = id;
    this.kind = ['input', 'output'].find((kind) => id.startsWith(kind)) ?? 'other';
    const parts = { fader: gain, display: gain, mute, source, curve: equalizer, meter: level, fault };
    Object.entries(parts).forEach(([part, present]) => (this.#part(`.${part}`).hidden = !present));
    this.#part('.clip').hidden = !clip && !this.#clipsAtFullScale();
    this.#light('.clip', false);
    this.#renderNames();

    this.#receive(name, (text) => {
      this.#deviceName = text ?? this.#deviceName;
      this.#renderNames();
    });
    this.#receive(fault, (on) => this.#light('.fault', on));
    this.#receive(clip, (on) => this.#showClip(on));
    if (level) {
      this.#addMeter();
    }
    if (gain) {
      this.#fader = new Fader(this.element, thing, gain, describe);
      this.#receive(gain, (value) => this.#fader.control.report(value));
    }
    if (mute) {
      const wiring = { thing, channel: mute.id, describe, level: this.#fader?.control };
      this.mute = new SilenceKey(this.#part('.mute'), wiring);
      this.#part('.mute').disabled = !mute.writable;
      this.#receive(mute, (value) => this.mute.control.report(value));
    }
    if (source) {
      const selector = new SourceSelector(this.#part('.source'), thing, source, describe);
      this.#receive(source, (value) => selector.control.report(value));
      this.receivers.set(`${source.id}:options`, (options) => selector.name(options));
    }
    if (equalizer) {
      this.curve = new Curve(this.#part('.curve'), thing, id, describe);
    }
  }

  /** All that it can be found by. */
  get names() {
    return `${this.#layout.label} ${this.#ownLabel} ${this.#deviceName}`;
  }

  setEnabled(enabled) {
    this.#fader?.setEnabled(enabled);
    this.curve?.setEnabled(enabled);
    if (!enabled) {
      this.mute?.cancelOpening();
    }
  }

  setOwnLabel(label = '') {
    this.#ownLabel = label;
    this.#renderNames();
  }

  get #title() {
    return this.#ownLabel || this.#layout.label;
  }

  #renderNames() {
    const others = new Set([this.#layout.label, this.#deviceName].filter((name) => name && name !== this.#title));
    this.#part('h3').textContent = this.#part('h3').title = this.#title;
    this.#part('.name').textContent = this.#part('.name').title = [...others].join(' · ');
    this.element.setAttribute('aria-label', this.#title);
    this.#part('.cap').setAttribute('aria-label', `${this.#title} gain`);
    this.#part('.mute').setAttribute('aria-label', `Mute ${this.#title}`);
    this.#part('.source').setAttribute('aria-label', `Source of ${this.#title}`);
    this.#part('.curve').setAttribute('aria-label', `Equalizer of ${this.#title}`);
  }

  #addMeter() {
    const { label, level } = this.#layout;
    const meter = new Meter(this.#part('.meter'), level, label);
    this.#receive(level, (value) => {
      meter.show(value);
      if (this.#clipsAtFullScale()) {
        this.#showClip(value !== null && value >= level.max);
      }
    });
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
