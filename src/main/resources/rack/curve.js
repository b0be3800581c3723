// A strip's equalizer, read-only: small on the strip, and large on a tap. Only curves in view are read.

import { readCurve } from './api.js';
import { byId, signed } from './dom.js';
import { hertzText, plot } from './plot.js';

const SMALL = { width: 90, height: 30 };
const SMALL_INTERVAL_MS = 20000;
const LARGE_INTERVAL_MS = 2000;
/** A curve that took long to read waits this many times as long, to leave a slow line to the levels. */
const REST_FACTOR = 20;
/** A browser opens six connections to a server, and a mute must always find one free. */
const MAX_READS = 2;
const LISTED_BELLS = 12;

const curves = new WeakMap();
const inView = new Set();
const thingsBeingRead = new Set();
let enlarged = null;

const observer = new IntersectionObserver((entries) => {
  entries.forEach(({ target, isIntersecting }) => inView[isIntersecting ? 'add' : 'delete'](curves.get(target)));
  readNext();
});

function readNext() {
  for (const curve of enlarged ? [enlarged] : [...inView].sort((one, other) => one.readAt - other.readAt)) {
    if (thingsBeingRead.size < MAX_READS && !thingsBeingRead.has(curve.thing) && curve.isDue) {
      thingsBeingRead.add(curve.thing);
      curve.read().then(() => {
        thingsBeingRead.delete(curve.thing);
        readNext();
      });
    }
  }
}

function nameOf({ kind, hertz, gain }) {
  const name = kind[0].toUpperCase() + kind.slice(1).replace('-shelf', ' shelf');
  return `${name}${gain ? ` ${signed(gain, 1)}\u00a0dB` : ''} at ${hertzText(hertz)}`;
}

/** Many bells, as of a graphic equalizer, are only counted. */
function describe({ filters, typesAssumed }) {
  const others = filters.filter(({ kind }) => kind !== 'bell');
  const bells = filters.length - others.length;
  const listed = bells > LISTED_BELLS ? [...others.map(nameOf), `${bells} bells`] : filters.map(nameOf);
  const summary = listed.join(', ') || 'Flat';
  return typesAssumed ? `${summary}. This device does not name its filter types, so all are drawn as bells.` : summary;
}

export class Curve {
  readAt = -Infinity;
  #button;
  #strip;
  #describe;
  #enabled = false;
  #curve = null;
  #failure = '';
  #took = 0;
  #generation = 0;

  constructor(button, thing, strip, describeStrip) {
    this.thing = thing;
    this.#button = button;
    this.#strip = strip;
    this.#describe = describeStrip;
    curves.set(button, this);
    button.addEventListener('click', () => this.#enlarge());
    this.render();
  }

  get isDue() {
    const interval = enlarged === this ? LARGE_INTERVAL_MS : Math.max(SMALL_INTERVAL_MS, this.#took * REST_FACTOR);
    return this.#enabled && performance.now() - this.readAt >= interval;
  }

  setEnabled(enabled) {
    if (this.#enabled !== enabled) {
      this.#enabled = enabled;
      observer[enabled ? 'observe' : 'unobserve'](this.#button);
      inView.delete(this);
      this.forget();
    }
  }

  /** For when the bands may have changed, as by a preset. */
  forget() {
    this.#generation++;
    this.readAt = -Infinity;
    this.#curve = null;
    this.#failure = '';
    this.render();
  }

  async read() {
    const [generation, start] = [this.#generation, performance.now()];
    const [curve, failure] = await readCurve(this.thing, this.#strip).then(
      (result) => [result, ''],
      (refusal) => [null, refusal.message],
    );
    if (generation === this.#generation) {
      this.#curve = curve;
      this.#failure = failure;
      this.readAt = performance.now();
      this.#took = this.readAt - start;
      this.render();
    }
  }

  #enlarge() {
    enlarged = this;
    byId('equalizer-name').textContent = this.#describe();
    byId('equalizer').showModal();
    this.render();
    readNext();
  }

  render() {
    const text = this.#curve ? describe(this.#curve) : this.#failure || (this.#enabled ? 'Reading…' : 'Unknown');
    this.#button.title = `Equalizer: ${text}`;
    plot(this.#button.querySelector('svg'), this.#curve, SMALL);
    if (enlarged === this) {
      const svg = byId('equalizer').querySelector('svg');
      plot(svg, this.#curve, { width: svg.clientWidth, height: svg.clientHeight, grid: true });
      byId('equalizer-bands').textContent = text;
    }
  }
}

new ResizeObserver(() => enlarged?.render()).observe(byId('equalizer').querySelector('svg'));
byId('equalizer-close').addEventListener('click', () => byId('equalizer').close());
byId('equalizer').addEventListener('close', () => byId('equalizer').open || (enlarged = null));
setInterval(readNext, LARGE_INTERVAL_MS / 4);
