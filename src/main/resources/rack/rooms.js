// Everybody's view: one card for each zone, or for those that the address names.

import { roomNames } from './address.js';
import { arrange, byId } from './dom.js';
import { Room } from './room.js';

const rooms = new Map();

export function list(ids) {
  arrange(rooms, ids, (id) => new Room(id), { element: byId('rooms') });
}

export function update(changes) {
  Object.entries(changes).forEach(([id, facts]) => rooms.get(id)?.update(facts));
  const names = roomNames();
  const all = [...rooms.values()];
  all.forEach((room) => (room.element.hidden = names.length > 0 && !names.some((name) => room.isCalled(name))));
  const unknown = names.filter((name) => !all.some((room) => room.isCalled(name)));
  byId('unknown-rooms').hidden = unknown.length === 0 || all.length === 0;
  byId('unknown-rooms').textContent =
    `No room is called ${unknown.join(' or ')}. The rooms are: ${all.map((room) => room.label).join(', ')}.`;
}

export function setLive(live) {
  rooms.forEach((room) => room.setLive(live));
}
