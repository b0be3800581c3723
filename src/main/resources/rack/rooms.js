// Everybody's view: a card for each room, or for those that the address names, below a row for each zone of zones.

import { roomNames } from './address.js';
import { arrange, byId } from './dom.js';
import { Group } from './group.js';
import { Room } from './room.js';

const zones = new Map();
const groups = new Map();

export function all() {
  return [...zones.values()];
}

export function list(ids) {
  arrange(zones, ids, (id) => new Room(id), { element: byId('rooms') });
}

/** A zone of zones that is named brings those within it. */
function namedBy(names) {
  const named = new Set(all().filter((zone) => names.length === 0 || names.some((name) => zone.isCalled(name))));
  for (const zone of named) {
    zone.inner.filter((id) => zones.has(id)).forEach((id) => named.add(zones.get(id)));
  }
  return named;
}

/** Joined rooms share the card of the zone that joins them, or of the first of them where a link lacks that zone. */
function showCards(named) {
  const rooms = all().filter((zone) => zone.inner.length === 0);
  const cards = new Map();
  for (const room of rooms.filter((each) => named.has(each))) {
    const { joinedAs } = room.facts;
    const isJoined = (zone) => zone.facts.joinedAs === joinedAs;
    const together = joinedAs ? rooms.filter(isJoined) : [room];
    const joining = joinedAs && all().find((zone) => zone.inner.length > 0 && isJoined(zone));
    cards.set(joining || together[0], together);
  }
  zones.forEach((zone) => zone.showFor(cards.get(zone) ?? []));
}

function showGroups(named) {
  const ids = all()
    .filter((zone) => zone.inner.length > 0 && named.has(zone))
    .map((zone) => zone.id);
  arrange(groups, ids, (id) => new Group(zones.get(id)), { element: byId('groups') });
}

export function update(changes) {
  Object.entries(changes).forEach(([id, facts]) => zones.get(id)?.update(facts));
  const names = roomNames();
  const named = namedBy(names);
  showCards(named);
  showGroups(named);
  const unknown = names.filter((name) => !all().some((zone) => zone.isCalled(name)));
  const labels = all().map((zone) => zone.label);
  byId('unknown-rooms').hidden = unknown.length === 0 || zones.size === 0;
  byId('unknown-rooms').textContent = `No room is called ${unknown.join(' or ')}. The rooms are: ${labels.join(', ')}.`;
}

/** Follows each update too. */
export function setLive(live) {
  zones.forEach((zone) => zone.setLive(live));
  groups.forEach((group) => group.setLive(live));
}
