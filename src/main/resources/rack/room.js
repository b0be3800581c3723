// One zone: power, volume, mute, source, and what is wrong in plain words.

import { fromTemplate, ignoreHeldEnter, plain, showList, textElement } from './dom.js';
import { Fader } from './fader.js';
import { SilenceKey } from './key.js';
import { SourceSelector } from './source.js';

/** Power is answered when its fade is over, and a browser has few connections to wait on. */
const POWER_PATIENCE_MS = 3000;
const SPOKEN_NAMES = {
  '.power': 'Power',
  '.mute': 'Mute',
  '.source': 'Source',
  '.cap': 'Volume',
  '.quieter': 'Quieter',
  '.louder': 'Louder',
};

export class Room {
  element = textElement('section', '', 'room');
  #id;
  #facts = {};
  #live = false;
  #receivers = new Map();
  #fader = null;
  #power = null;
  #mute = null;

  constructor(id) {
    this.#id = this.element.dataset.thing = id;
    this.#build(null);
  }

  get label() {
    return this.#facts.label || this.#shortName;
  }

  isCalled(name) {
    return [this.#id, this.#shortName, this.label].map(plain).includes(plain(name));
  }

  update(changes) {
    if ('layout' in changes && JSON.stringify(changes.layout) !== JSON.stringify(this.#facts.layout)) {
      this.#facts = {};
      this.#build(changes.layout);
    }
    Object.assign(this.#facts, changes);
    Object.entries(changes).forEach(([id, value]) => this.#receivers.get(id)?.(value));
    this.#render();
  }

  /** Whether the page still hears from openHAB. If not, no value is known; a new stream tells them all again. */
  setLive(live) {
    if (this.#live !== live) {
      this.#live = live;
      if (!live) {
        this.#receivers.forEach((receive) => receive(null));
      }
      this.#render();
    }
  }

  get #shortName() {
    return this.#id.split(':').at(-1);
  }

  #build(layout) {
    this.#fader?.setEnabled(false);
    [this.#power, this.#mute].forEach((key) => key?.cancelOpening());
    this.element.replaceChildren(fromTemplate('room'));
    this.#fader = this.#power = this.#mute = null;
    this.#receivers = new Map();
    this.#part('.source').hidden = !layout?.source;
    this.#part('.volume').hidden = !layout;
    if (!layout) {
      return;
    }
    const [thing, describe, onChange] = [this.#id, () => this.label, () => this.#render()];
    this.#fader = new Fader(this.element, thing, layout.gain, describe);
    const common = { thing, describe, onChange, level: this.#fader.control };
    this.#power = new SilenceKey(this.#part('.power'), { ...common, channel: 'power', silent: false });
    this.#power.control.patienceMs = POWER_PATIENCE_MS;
    this.#mute = new SilenceKey(this.#part('.mute'), { ...common, channel: 'mute' });
    this.#part('.quieter').addEventListener('click', () => this.#fader.step(-1));
    this.#part('.louder').addEventListener('click', () => this.#fader.step(1));
    ignoreHeldEnter(this.#part('.louder'));
    const parts = { gain: this.#fader, power: this.#power, mute: this.#mute };
    if (layout.source) {
      parts.source = new SourceSelector(this.#part('.source'), thing, layout.source, describe);
      this.#receivers.set('sources', (options) => parts.source.name(options));
    }
    Object.entries(parts).forEach(([id, { control }]) => this.#receivers.set(id, (value) => control.report(value)));
  }

  #render() {
    const { status, statusText, trouble, faults = [] } = this.#facts;
    const word = this.#statusWord();
    this.#enable(this.#live && status === 'ONLINE', word !== 'Off');
    this.element.dataset.state = this.#part('.state').textContent = word;
    this.element.setAttribute('aria-label', this.label);
    this.#part('h2').textContent = this.#part('h2').title = this.label;
    for (const [part, name] of Object.entries(SPOKEN_NAMES)) {
      this.#part(part).setAttribute('aria-label', `${this.label}: ${name}`);
    }
    const notices = [
      ...(trouble ? [textElement('li', statusText ? `${trouble}. ${statusText}` : trouble, 'warning')] : []),
      ...faults.map((fault) => textElement('li', fault, 'fault')),
    ];
    showList(this.#part('.alarms'), this.#live ? notices : []);
  }

  /**
   * A room that is off has no volume to show, so only its power and source can be worked. One that is in trouble can
   * still be silenced, which is all that its keys do while their state is unknown.
   */
  #enable(usable, on) {
    this.#part('.keys').disabled = !this.#live || !this.#fader;
    this.#part('.source').disabled = this.#part('.volume').disabled = !usable;
    this.element.querySelectorAll('.mute, .step').forEach((key) => (key.disabled = !on));
    this.#fader?.setEnabled(usable && on);
    if (!usable) {
      [this.#power, this.#mute].forEach((key) => key?.cancelOpening());
    }
  }

  #statusWord() {
    const power = this.#power?.control.value ?? null;
    if (this.#live && this.#facts.status === 'OFFLINE') {
      return 'Offline';
    }
    if (!this.#live || power === null) {
      return this.#live ? 'Connecting' : 'Unknown';
    }
    if (!power) {
      return 'Off';
    }
    if (this.#mute.control.value) {
      return 'Muted';
    }
    return this.#facts.duck ? 'Lowered' : 'On';
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}
