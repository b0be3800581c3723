// One zone: power, volume, mute, source, and what is wrong in plain words.

import { Control } from './control.js';
import { byId, fromTemplate, ignoreHeldEnter, keepingFocus, plain, textElement } from './dom.js';
import { Fader } from './fader.js';
import { SilenceKey } from './key.js';
import { noticesOf, stateOf } from './notices.js';
import { SourceSelector } from './source.js';

/** Power is answered when its fade is over, and a browser has few connections to wait on. */
export const POWER_TIMEOUT_MS = 3000;
const SPOKEN_NAMES = {
  '.mute': 'Mute',
  '.source': 'Source',
  '.cap': 'Volume',
  '.quieter': 'Quieter',
  '.louder': 'Louder',
};

function explain(title, notices) {
  byId('notices-name').textContent = title;
  byId('notices-list').replaceChildren(
    ...notices.map(({ text, details }) => {
      const item = textElement('li', text);
      item.append(...details.map((detail) => textElement('p', detail)));
      return item;
    }),
  );
  byId('notices').showModal();
}

export class Room {
  element = Object.assign(textElement('section', '', 'room'), { tabIndex: -1 });
  facts = {};
  #live = false;
  #title = '';
  #notices = [];
  #receivers = new Map();
  #fader = null;
  #power = null;
  #mute = null;

  constructor(id) {
    this.id = this.element.dataset.thing = id;
    this.#build(null);
  }

  get label() {
    return this.facts.label || this.#shortName;
  }

  /** The ids of the zones among its members. */
  get inner() {
    return this.facts.inner ?? [];
  }

  isCalled(name) {
    return [this.id, this.#shortName, this.label].map(plain).includes(plain(name));
  }

  /** Makes this the card of those rooms, or hides it if there are none. */
  showFor(rooms) {
    const title = rooms.map((room) => room.label).join(' + ');
    this.element.hidden = rooms.length === 0;
    if (this.#title !== title) {
      this.#title = title;
      this.#render();
    }
  }

  update(changes) {
    keepingFocus(this.element, () => {
      if ('layout' in changes && JSON.stringify(changes.layout) !== JSON.stringify(this.facts.layout)) {
        this.facts = {};
        this.#build(changes.layout);
      }
      Object.assign(this.facts, changes);
      Object.entries(changes).forEach(([id, value]) => this.#receivers.get(id)?.(value));
      this.#render();
    });
  }

  /** Whether the page still hears from openHAB. If not, no value is known; a new stream tells them all again. */
  setLive(live) {
    if (this.#live !== live) {
      this.#live = live;
      keepingFocus(this.element, () => {
        if (!live) {
          this.#receivers.forEach((receive) => receive(null));
        }
        this.#render();
      });
    }
  }

  get #shortName() {
    return this.id.split(':').at(-1);
  }

  #build(layout) {
    this.#fader?.setEnabled(false);
    [this.#power, this.#mute].forEach((key) => key?.cancelOpening());
    this.element.replaceChildren(fromTemplate('room'));
    this.#fader = this.#power = this.#mute = null;
    this.#receivers = new Map();
    this.#part('.source').hidden = !layout?.source;
    const [thing, describe] = [this.id, () => this.#title];
    const rebalance = new Control(thing, 'rebalance', describe, () => {});
    rebalance.timeoutMs = POWER_TIMEOUT_MS;
    this.#part('.more').addEventListener('click', () => explain(this.#title, this.#notices));
    this.#part('.notice').addEventListener('click', () =>
      this.#notices[0].mendable ? rebalance.set('ON') : explain(this.#title, this.#notices),
    );
    if (!layout) {
      return;
    }
    const onChange = () => keepingFocus(this.element, () => this.#render());
    this.#fader = new Fader(this.element, thing, layout.gain, describe);
    const common = { thing, describe, onChange, level: this.#fader.control };
    this.#power = new SilenceKey(this.#part('.power'), { ...common, channel: 'power', silent: false });
    this.#power.control.timeoutMs = POWER_TIMEOUT_MS;
    this.#mute = new SilenceKey(this.#part('.mute'), { ...common, channel: 'mute' });
    this.#part('.quieter').addEventListener('click', () => this.#fader.step(-1));
    this.#part('.louder').addEventListener('click', () => this.#fader.step(1));
    ignoreHeldEnter(this.#part('.louder'));
    this.#receivers.set('limit', (level) => this.#fader.setLimit(level));
    const parts = { gain: this.#fader, power: this.#power, mute: this.#mute };
    if (layout.source) {
      parts.source = new SourceSelector(this.#part('.source'), layout.source.thing ?? thing, layout.source, describe);
      this.#receivers.set('sources', (options) => parts.source.name(options));
    }
    Object.entries(parts).forEach(([id, { control }]) => this.#receivers.set(id, (value) => control.report(value)));
  }

  #render() {
    const power = this.#power?.control.value ?? null;
    const word = this.#live ? stateOf(this.facts, power, this.#mute?.control.value ?? null) : 'Unknown';
    this.#enable(this.#live && this.facts.status === 'ONLINE', power);
    this.element.dataset.state = this.#part('.state').textContent = word;
    this.element.setAttribute('aria-label', this.#title);
    this.#part('h2').textContent = this.#title;
    for (const [part, name] of Object.entries({ ...SPOKEN_NAMES, '.power': power === null ? 'Turn off' : 'Power' })) {
      this.#part(part).setAttribute('aria-label', `${this.#title}: ${name}`);
    }
    this.#renderNotices();
  }

  /** The first has a place of its own, so that nothing moves when it comes. The others are behind a button. */
  #renderNotices() {
    const limit = this.#fader?.limitText;
    const remarks = [this.facts.joinedAs && 'Joined', limit && `Limited to ${limit}`].filter(Boolean);
    this.#notices = this.#live ? noticesOf(this.facts, remarks) : [];
    const [first, ...others] = this.#notices;
    const [notice, more] = [this.#part('.notice'), this.#part('.more')];
    const text = first?.mendable ? `${first.text}.\nTap to fix` : (first?.text ?? '');
    if (notice.textContent !== text) {
      notice.textContent = text;
    }
    notice.hidden = !first;
    notice.className = `notice ${first?.tone ?? ''} ${first?.mendable ? 'mendable' : ''}`;
    more.hidden = others.length === 0 && !(first?.mendable && first.details.length > 0);
    more.textContent = others.length > 0 ? `+${others.length}` : 'i';
    more.className = `more ${others.some(({ tone }) => tone === 'fault') ? 'fault' : ''}`;
    more.setAttribute('aria-label', `${this.#title}: More about it`);
  }

  /**
   * A room that is off has no volume to show, so only its power and source can be worked. One that is in trouble can
   * still be silenced, which is all that its keys do while their state is unknown.
   */
  #enable(usable, power) {
    const held = this.facts.silence === true;
    const reachable = this.#live && Boolean(this.#fader);
    this.#part('.power').disabled = !reachable || (held && power === false);
    this.#part('.mute').disabled = !reachable || held || power === false;
    this.#part('.source').disabled = !usable;
    this.#part('.volume').disabled = !usable || held || power === false;
    this.#fader?.setEnabled(!this.#part('.volume').disabled);
    if (!usable) {
      [this.#power, this.#mute].forEach((key) => key?.cancelOpening());
    }
  }

  #part(selector) {
    return this.element.querySelector(selector);
  }
}
