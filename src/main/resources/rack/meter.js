// A level meter with its scale, and a mark that holds the highest recent reading.

import { clamp, drawScale, signed } from './dom.js';

const SPAN_DB = 60;
const PEAK_HOLD_MS = 3000;

export class Meter {
  #element;
  #floor;
  #top;
  #unit;
  #level = null;
  #peak = null;
  #peakTimer;

  constructor(element, { min, max, unit }, label) {
    this.#element = element;
    this.#floor = Math.max(min, max - SPAN_DB);
    this.#top = max;
    this.#unit = unit;
    element.setAttribute('aria-label', `${label} level`);
    element.setAttribute('aria-valuemin', this.#floor);
    element.setAttribute('aria-valuemax', max);
    element.dataset.unit = unit;
    drawScale(element.querySelector('.scale'), this.#floor, max);
    this.show(null);
  }

  /** Null if unknown, which also ends the hold. */
  show(level) {
    this.#level = level;
    if (level === null || this.#peak === null || level >= this.#peak) {
      clearTimeout(this.#peakTimer);
      this.#peakTimer = null;
      this.#peak = level;
    } else {
      this.#peakTimer ??= setTimeout(() => this.#dropPeak(), PEAK_HOLD_MS);
    }
    this.#render();
  }

  #dropPeak() {
    this.#peak = null;
    this.show(this.#level);
  }

  #render() {
    const meter = this.#element;
    meter.style.setProperty('--level', this.#positionOf(this.#level));
    meter.style.setProperty('--peak', this.#positionOf(this.#peak));
    meter.querySelector('.peak').hidden = this.#positionOf(this.#peak) === 0;
    meter.setAttribute('aria-valuenow', clamp(this.#level ?? this.#floor, this.#floor, this.#top));
    meter.setAttribute('aria-valuetext', this.#text(this.#level));
    meter.title = this.#level === null ? 'unknown' : `${this.#text(this.#level)}, peak ${this.#text(this.#peak)}`;
  }

  #positionOf(level) {
    return clamp(((level ?? this.#floor) - this.#floor) / (this.#top - this.#floor), 0, 1);
  }

  #text(level) {
    return level === null ? 'unknown' : `${signed(level, 1)} ${this.#unit}`;
  }
}
