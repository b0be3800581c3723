// The technician's view: one unit for each device, a filter by name, and mute all.

import { arrange, byId, plain } from './dom.js';
import { muteAll, reopen, reopenable } from './silence.js';
import { Unit } from './unit.js';

const units = new Map();

function strips() {
  return [...units.values()].flatMap((unit) => unit.strips);
}

/** A number belongs to the word before it: "out 1" finds Output 1, but neither Output 12 nor all of Amp 1. */
function patternsOf(text) {
  return [...plain(text).matchAll(/(\p{L}+)(?:[\s-]*(\d+))?|(\d+)/gu)].map(([, word, number, bare]) => {
    const numbered = number ? `\\p{L}*[\\s-]*${number}(?!\\d)` : '';
    return new RegExp(bare ? `(^|\\D)${bare}(?!\\d)` : word + numbered, 'u');
  });
}

function filter() {
  const words = patternsOf(byId('filter').value);
  const found = [...units.values()].filter((unit) => unit.filter(words));
  byId('unmatched').hidden = found.length > 0 || units.size === 0;
}

function clearFilter() {
  byId('filter').value = '';
  filter();
}

export function list(ids) {
  arrange(units, ids, (id) => new Unit(id), { element: byId('rack'), shortcut: byId('overview') });
  byId('tools').hidden = ids.length === 0;
}

export function update(changes) {
  Object.entries(changes).forEach(([id, facts]) => units.get(id)?.update(facts));
  byId('undo-all').hidden = reopenable(strips()).length === 0;
  filter();
}

export function setLive(live) {
  units.forEach((unit) => unit.setLive(live));
  byId('undo-all').hidden ||= !live;
}

byId('filter').addEventListener('input', filter);
// Before the shortcut itself, which cannot lead to a unit that is hidden.
byId('overview').addEventListener('click', clearFilter, { capture: true });
byId('mute-all').addEventListener('click', () => muteAll(strips()));
byId('undo-all').addEventListener('click', () => reopen(strips()));
