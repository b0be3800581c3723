// A fader that no slip of a finger can make loud. Only its cap moves it, by as far as it is dragged.

import { Control } from './control.js';
import { clamp, drawScale, signed } from './dom.js';

const SLOP_PX = 4;
/** A finger that starts to scroll may first roll sideways by 18 px. */
const TOUCH_SLOP_PX = 28;
/** A finger that goes this far across the track before it has moved the cap is scrolling. */
const SCROLL_PX = 10;
const RESOLUTION_DB = 0.5;
/** Down is at once. Up is at most this much in each interval, and not before the device has followed. */
const RISE_DB = 3;
const RISE_INTERVAL_MS = 75;
/** A level that differs by more from the last one confirmed was set by someone else. */
const OWN_LEVEL_DB = 1;
const KEY_STEPS = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1, PageUp: 3, PageDown: -3 };

export class Fader {
  #track;
  #cap;
  #display;
  #range;
  #enabled = false;
  #drag = null;
  #limit = null;

  constructor(strip, thing, range, describe) {
    this.#track = strip.querySelector('.fader');
    this.#cap = strip.querySelector('.cap');
    this.#display = strip.querySelector('.display, .percent');
    this.#range = range;
    this.control = new Control(thing, range.id, describe, () => this.#render());
    this.#cap.setAttribute('aria-valuemin', range.lowest);
    this.#cap.setAttribute('aria-valuemax', range.max);
    this.#cap.addEventListener('keydown', (event) => this.#press(event));
    this.#cap.addEventListener('pointerdown', (event) => this.#grab(event));
    this.#cap.addEventListener('pointermove', (event) => this.#move(event));
    this.#cap.addEventListener('lostpointercapture', () => this.#release());
    this.#track.querySelectorAll('.scale').forEach((scale) => drawScale(scale, range.min, range.max));
    this.#render();
  }

  setEnabled(enabled) {
    this.#enabled = enabled && this.#range.writable;
    this.#cap.setAttribute('aria-disabled', !this.#enabled);
    if (!this.#enabled) {
      this.#release();
      this.control.dropUnsent();
    }
  }

  /** A level that the cap cannot pass for now, or null. */
  setLimit(level) {
    this.#limit = level;
    this.#track.classList.toggle('limited', level !== null);
    this.#track.style.setProperty('--limit', level === null ? 1 : this.#positionOf(level));
  }

  get limitText() {
    return this.#limit === null ? null : this.#textOf(this.#limit);
  }

  step(count) {
    if (this.#enabled) {
      this.control.step(count);
    }
  }

  /** End, which elsewhere means the maximum, does nothing. */
  #press(event) {
    if (!this.#enabled || event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (event.key === 'Home') {
      this.control.slide(this.#range.lowest);
    } else if (event.key in KEY_STEPS) {
      // A held key must not store up steps that go on after it is let go.
      if (!(event.repeat && this.control.busy)) {
        this.control.step(event.repeat ? Math.sign(KEY_STEPS[event.key]) : KEY_STEPS[event.key]);
      }
    } else if (event.key !== 'End') {
      return;
    }
    event.preventDefault();
  }

  #grab(event) {
    if (this.#enabled && event.button === 0 && !this.#drag) {
      const level = this.control.target ?? this.#range.lowest;
      this.#cap.setPointerCapture(event.pointerId);
      this.#drag = {
        pointer: event.pointerId,
        x: event.clientX,
        y: event.clientY,
        start: this.#positionOf(level),
        slop: event.pointerType === 'mouse' ? 0 : TOUCH_SLOP_PX,
        moved: false,
        scrolledTo: null,
        first: level,
        sent: level,
        wanted: level,
        confirmed: this.control.busy ? null : this.control.value,
        timer: setInterval(() => this.#rise(), RISE_INTERVAL_MS),
      };
    }
  }

  #move(event) {
    const drag = this.#drag;
    if (drag?.pointer !== event.pointerId || this.#yields()) {
      return;
    }
    const { width, height } = this.#track.getBoundingClientRect();
    const [right, up] = [event.clientX - drag.x, drag.y - event.clientY];
    const [along, across, length] = width > height ? [right, up, width] : [up, right, height];
    if (!drag.moved && drag.slop > 0 && (drag.scrolledTo !== null || Math.abs(across) > SCROLL_PX)) {
      // The browser does not scroll for a gesture that began sideways.
      scrollBy(0, (drag.scrolledTo ?? drag.y) - event.clientY);
      drag.scrolledTo = event.clientY;
      return;
    }
    drag.moved ||= Math.abs(along) > Math.max(SLOP_PX, drag.slop, 2 * Math.abs(across));
    if (drag.moved) {
      // The slop does not count upwards, or the least rise by finger would be 8 dB.
      const travel = along > 0 ? Math.max(along - drag.slop, 0) : along;
      drag.wanted = travel === 0 ? drag.first : this.#levelAt(drag.start + travel / length);
      if (drag.wanted < drag.sent) {
        this.#send(drag.wanted);
      }
    }
  }

  #rise() {
    const { wanted, sent } = this.#drag;
    if (!this.#yields() && wanted > sent && !this.control.busy) {
      this.#send(Math.min(wanted, Math.max(sent + RISE_DB, this.#range.min)));
    }
  }

  async #send(level) {
    const drag = this.#drag;
    drag.sent = level;
    drag.confirmed = null;
    if (await this.control.slide(level)) {
      drag.confirmed = this.control.value;
    } else {
      this.#release();
    }
  }

  /** Lets go when someone else has moved the level, since the next move would jump back from there. */
  #yields() {
    const { confirmed } = this.#drag;
    if (confirmed !== null && Math.abs((this.control.value ?? Infinity) - confirmed) > OWN_LEVEL_DB) {
      this.#release();
    }
    return !this.#drag;
  }

  #release() {
    clearInterval(this.#drag?.timer);
    this.#drag = null;
  }

  /** A room's track runs from 0 to 100 %, even where its members cannot go that far. */
  get #ends() {
    return this.#range.percentRange ?? [this.#range.min, this.#range.max];
  }

  #positionOf(level) {
    const [bottom, top] = this.#ends;
    if (level <= this.#range.lowest) {
      return 0;
    }
    return top > bottom ? clamp((level - bottom) / (top - bottom), 0, 1) : Number(level >= top);
  }

  /** The bottom is the device's lowest level, as 0 % is on a volume channel. */
  #levelAt(position) {
    const { min, max, lowest } = this.#range;
    const [bottom, top] = this.#ends;
    const level = Math.round((bottom + position * (top - bottom)) / RESOLUTION_DB) * RESOLUTION_DB;
    return position <= 0 ? lowest : clamp(level, min, Math.min(max, this.#limit ?? max));
  }

  /** A room's level is in the percent of its volume channel, where only silence is 0. */
  #textOf(level) {
    const { lowest, lowestIsOff, percentRange } = this.#range;
    if (percentRange) {
      const [min, max] = percentRange;
      return `${level <= lowest || level < min ? 0 : clamp(Math.round(((level - min) / (max - min)) * 100), 1, 100)}%`;
    }
    return lowestIsOff && level <= lowest ? 'Off' : `${signed(level, 1)} dB`;
  }

  #render() {
    const { lowest } = this.#range;
    const level = this.control.value;
    const known = level !== null;
    const text = known && this.#textOf(level);
    this.#track.style.setProperty('--position', this.#positionOf(this.control.target ?? lowest));
    this.#cap.classList.toggle('unknown', !known);
    this.#cap.setAttribute('aria-valuenow', level ?? lowest);
    this.#cap.setAttribute('aria-valuetext', text || 'unknown');
    this.#display.textContent = text || '––';
  }
}
