// One device: its status, alarms, standby and preset, above its strips.

import { Control } from './control.js';
import { ask, fromTemplate, keepingFocus, plain, showList, textElement } from './dom.js';
import { muteAll, renderUndo, undo } from './silence.js';
import { Strip } from './strip.js';

const STATUS_WORDS = { ONLINE: 'Online', OFFLINE: 'Offline' };
const BRIDGE_TROUBLE = { BRIDGE_OFFLINE: 'Its bridge is offline', BRIDGE_UNINITIALIZED: 'Its bridge is not running' };
const HEADER_FACTS = ['label', 'model', 'status', 'statusDetail', 'statusText', 'alarms', 'presets', 'undo'];

/** Strips of one kind stay together where a row wraps. */
function banksOf(strips) {
  const banks = new Map();
  for (const { element, kind } of strips) {
    if (!banks.has(kind)) {
      banks.set(kind, textElement('div', '', `bank ${kind}s`));
    }
    banks.get(kind).append(element);
  }
  return banks.values();
}

export class Unit {
  element = fromTemplate('unit');
  /** Stays in view, so that a fault is seen wherever the page is scrolled to. */
  shortcut = textElement('button', '');
  strips = [];
  #id;
  #facts = {};
  #live = false;
  #receivers = new Map();
  #standby = null;
  #preset = null;

  constructor(id) {
    this.#id = id;
    this.element.dataset.thing = id;
    this.shortcut.addEventListener('click', () => this.visit());
    this.#part('.standby').addEventListener('click', () => this.#toggleStandby());
    this.#part('.mute-all').addEventListener('click', () => muteAll(this.strips, id));
    this.#part('.undo').addEventListener('click', () => undo(this.undo.count, id));
    this.#part('.recall').addEventListener('click', () => this.#recall());
    this.#part('select').addEventListener('change', () => this.#renderPreset());
  }

  /** `{ count, progress, left }` of the Undo of Mute all. */
  get undo() {
    return (this.#live && this.#facts.undo) || { count: 0 };
  }

  /** Each is `{ name, fault }`. */
  get problems() {
    const { status, statusDetail, statusText, alarms = [] } = this.#facts;
    const offline = status === 'OFFLINE';
    const trouble = statusText || BRIDGE_TROUBLE[statusDetail] || (offline && 'It is offline');
    return [...(trouble ? [{ name: trouble, fault: offline }] : []), ...alarms];
  }

  /** What the filter looks at: the device itself, and then each strip. */
  get entries() {
    const model = plain(`${this.#facts.model ?? ''} | ${this.#id.split(':')[1]}`);
    const names = ['', ...this.strips.map((strip) => strip.names)];
    return names.map((own) => ({ names: plain(`${this.#label} | ${own}`), model }));
  }

  visit() {
    this.element.scrollIntoView();
    this.element.focus({ preventScroll: true });
  }

  update(changes) {
    keepingFocus(this.element, () => this.#apply(changes));
  }

  #apply(changes) {
    if ('layout' in changes && JSON.stringify(changes.layout) !== JSON.stringify(this.#facts.layout)) {
      this.#facts = { ...changes };
      this.#build(changes.layout ?? { strips: [] });
    }
    const presetsBefore = JSON.stringify(this.#facts.presets);
    const presetBefore = this.#facts[this.#facts.layout?.preset?.id];
    Object.assign(this.#facts, changes);
    Object.entries(changes).forEach(([id, value]) => this.#receivers.get(id)?.(value));
    if (JSON.stringify(this.#facts.presets) !== presetsBefore) {
      this.#listPresets();
    }
    if (this.#facts[this.#facts.layout?.preset?.id] !== presetBefore) {
      this.strips.forEach((strip) => strip.curve?.forget());
    }
    if ('labels' in changes) {
      this.strips.forEach((strip) => strip.setOwnLabel(changes.labels[strip.id]));
    }
    if (HEADER_FACTS.some((name) => name in changes)) {
      this.#renderHeader();
    }
  }

  /** Whether the page still hears from openHAB. If not, no value is known; a new stream tells them all again. */
  setLive(live) {
    if (this.#live !== live) {
      this.#live = live;
      if (!live) {
        this.#receivers.forEach((receive) => receive(null));
      }
      keepingFocus(this.element, () => this.#renderHeader());
    }
  }

  /** Shows the strips whose entries match, and tells whether anything is left. */
  filter(matches) {
    const [ownMatches, ...stripsMatch] = this.entries.map(matches);
    this.strips.forEach((strip, at) => (strip.element.hidden = !stripsMatch[at]));
    const found = ownMatches || stripsMatch.includes(true);
    this.element.hidden = !found;
    return found;
  }

  get #label() {
    return this.#facts.label || this.#id;
  }

  get #usable() {
    return this.#live && this.#facts.status === 'ONLINE';
  }

  #build({ standby, preset, strips }) {
    this.strips.forEach((strip) => strip.setEnabled(false));
    this.strips = strips.map((layout) => new Strip(this.#id, layout, () => this.#label));
    this.#part('.strips').replaceChildren(...banksOf(this.strips));
    this.#receivers = new Map(this.strips.flatMap((strip) => [...strip.receivers]));
    this.#standby = this.#control(standby, 'standby', () => this.#renderHeader());
    this.#preset = this.#control(preset, 'preset', () => this.#renderPreset());
    this.#part('.mute-all').hidden = !strips.some((strip) => strip.mute?.writable);
    this.#part('.standby').hidden = !standby;
    this.#part('.standby').disabled = !standby?.writable;
    this.#part('.preset').hidden = !preset;
    this.#part('.caption').textContent = preset?.writeOnly ? 'Last recalled' : 'Current preset';
    this.#part('output').setAttribute('aria-label', this.#part('.caption').textContent);
    this.#listPresets();
  }

  #control(part, name, onChange) {
    if (!part) {
      return null;
    }
    const control = new Control(this.#id, part.id, () => `${this.#label}, ${name}`, onChange);
    this.#receivers.set(part.id, (value) => control.report(value));
    return control;
  }

  #renderHeader() {
    const { model, status, alarms = [] } = this.#facts;
    this.element.setAttribute('aria-label', this.#label);
    this.element.classList.toggle('unusable', !this.#usable);
    this.#part('h2').textContent = this.#label;
    this.#part('.model').textContent = model;
    const word = this.#statusWord(status, alarms);
    this.#part('.status').textContent = this.element.dataset.status = this.shortcut.dataset.status = word;
    this.shortcut.textContent = this.#label;
    this.shortcut.setAttribute('aria-label', `${this.#label}: ${word}`);
    this.#part('.standby').setAttribute('aria-pressed', this.#standby?.value ?? 'mixed');
    this.element.querySelectorAll('fieldset').forEach((controls) => (controls.disabled = !this.#usable));
    this.strips.forEach((strip) => strip.setEnabled(this.#usable));
    renderUndo(this.#part('.undo'), this.undo);

    const left = this.undo.left ? [{ name: `Undo left muted: ${this.undo.left}` }] : [];
    const notices = [...this.problems, ...left];
    const items = notices.map(({ name, fault }) => textElement('li', name, fault ? 'fault' : 'warning'));
    showList(this.#part('.alarms'), items);
  }

  #statusWord(status, alarms) {
    if (!this.#live) {
      return 'Unknown';
    }
    if (alarms.some((alarm) => alarm.fault)) {
      return 'Fault';
    }
    if (this.#usable && this.#standby?.value) {
      return 'Standby';
    }
    return this.#usable && this.problems.length > 0 ? 'Warning' : (STATUS_WORDS[status] ?? 'Connecting');
  }

  /** By name where the device has told the names; else every number. */
  #listPresets() {
    const { min = 0, max = -1 } = this.#facts.layout?.preset ?? {};
    const numbers = this.#facts.presets?.length
      ? this.#facts.presets.map((option) => Number(option.value))
      : Array.from({ length: max - min + 1 }, (_, index) => min + index);
    const select = this.#part('select');
    const chosen = select.value;
    select.replaceChildren(
      new Option('Choose preset', ''),
      ...numbers.map((number) => new Option(this.#presetName(number), number, false, `${number}` === chosen)),
    );
    this.#renderPreset();
  }

  #presetName(number) {
    const named = this.#facts.presets?.find((option) => Number(option.value) === number);
    return named ? `${number} · ${named.label}` : `Preset ${number}`;
  }

  #renderPreset() {
    const current = this.#preset?.value ?? null;
    this.#part('output').textContent = current === null ? '––' : this.#presetName(current);
    this.#part('.recall').disabled = !this.#part('select').value || !this.#facts.layout?.preset?.writable;
  }

  async #recall() {
    const number = Number(this.#part('select').value);
    const question = `Recall “${this.#presetName(number)}” on ${this.#label}?`;
    if (await ask(question, 'A preset can change every level and mute, and is heard before maxGain can lower it.', 'Recall')) {
      this.#part('select').value = '';
      this.#renderPreset();
      this.#preset?.set(number);
    }
  }

  async #toggleStandby() {
    const waking = this.#standby.value === true;
    const confirmed = waking
      ? await ask(`Wake ${this.#label}?`, 'It will play at the levels that it has now.', 'Wake')
      : await ask(`Put ${this.#label} in standby?`, 'All its outputs will fall silent.', 'Standby');
    if (confirmed) {
      this.#standby?.set(waking ? 'OFF' : 'ON');
    }
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}
