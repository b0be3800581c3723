// Mute all, and its way back: only what it closed is opened again, and only when asked twice.

import * as api from './api.js';
import { ask, showRefusal } from './dom.js';

/** The strips that were open before, each with whether its mute has been seen since. */
const closed = new WeakMap();
let presses = 0;

/** Without a thing, every device is muted. */
export async function muteAll(strips, thing) {
  presses++;
  for (const strip of strips.filter(({ mute }) => mute)) {
    strip.mute.cancelOpening();
    if (strip.mute.control.value === false) {
      closed.set(strip, false);
    }
  }
  await api.muteAll(thing).catch((refusal) => showRefusal(`Not all is muted. ${refusal.message}`));
}

/** A strip that someone has opened since, or that went out of sight, is no longer for this page to open. */
export function reopenable(strips) {
  return strips.filter((strip) => {
    const muted = strip.mute?.control.value;
    if (muted === true && closed.has(strip)) {
      closed.set(strip, true);
    } else if (muted === null || closed.get(strip)) {
      closed.delete(strip);
    }
    return closed.get(strip);
  });
}

/** One at a time and outputs last, so that another Mute all stops it. */
export async function reopen(strips) {
  const wanted = reopenable(strips).sort((one, other) => (one.kind === 'output') - (other.kind === 'output'));
  const question = wanted.length === 1 ? 'Unmute 1 channel?' : `Unmute ${wanted.length} channels?`;
  if (await ask(question, 'What played before Mute all will play again, at the levels that it has now.', 'Unmute')) {
    const before = presses;
    for (const strip of wanted) {
      if (presses === before && reopenable([strip]).length > 0) {
        await strip.mute.open();
      }
    }
  }
}
