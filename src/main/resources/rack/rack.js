// The technician's view: one unit for each device, a count of problems, a filter by name, and mute all.

import { arrange, byId } from './dom.js';
import { matcherFor } from './filter.js';
import { muteAll, renderUndo, undo } from './silence.js';
import { Unit } from './unit.js';

const units = new Map();
let live = false;
let lastVisited = null;

function all() {
  return [...units.values()];
}

function sum(numberOf) {
  return all().reduce((total, unit) => total + numberOf(unit), 0);
}

function undoCount() {
  return sum((unit) => unit.undo.count);
}

function filter() {
  const typed = byId('filter').value;
  const matches = matcherFor(typed, typed ? all().flatMap((unit) => unit.entries) : []);
  const found = all().filter((unit) => unit.filter(matches));
  byId('unmatched').hidden = found.length > 0 || units.size === 0;
}

function clearFilter() {
  byId('filter').value = '';
  filter();
}

function renderTools() {
  const count = sum((unit) => unit.problems.length);
  const button = byId('problems');
  const text = live ? `${count || 'No'} ${count === 1 ? 'problem' : 'problems'}` : 'Unknown';
  if (button.textContent !== text) {
    button.textContent = text;
  }
  const anyFault = all().some((unit) => unit.problems.some((problem) => problem.fault));
  button.className = live && count > 0 ? (anyFault ? 'fault' : 'warning') : '';
  const progress = all().find((unit) => unit.undo.progress)?.undo.progress;
  renderUndo(byId('undo-all'), { count: undoCount(), progress });
}

function visitNextProblem() {
  const troubled = all().filter((unit) => unit.problems.length > 0);
  lastVisited = troubled[(troubled.indexOf(lastVisited) + 1) % troubled.length];
  if (lastVisited) {
    clearFilter();
    lastVisited.visit();
  }
}

export function list(ids) {
  arrange(units, ids, (id) => new Unit(id), { element: byId('rack'), shortcut: byId('overview') });
  byId('tools').hidden = ids.length === 0;
}

export function update(changes) {
  Object.entries(changes).forEach(([id, facts]) => units.get(id)?.update(facts));
  filter();
}

/** Follows each update too. */
export function setLive(isLive) {
  live = isLive;
  units.forEach((unit) => unit.setLive(live));
  renderTools();
}

byId('filter').addEventListener('input', filter);
// Before the shortcut itself, which cannot lead to a unit that is hidden.
byId('overview').addEventListener('click', clearFilter, { capture: true });
byId('problems').addEventListener('click', visitNextProblem);
byId('mute-all').addEventListener('click', () => muteAll(all().flatMap((unit) => unit.strips)));
byId('undo-all').addEventListener('click', () => undo(undoCount()));
new ResizeObserver(([{ target }]) => {
  document.documentElement.style.setProperty('--bar-height', `${target.offsetHeight}px`);
}).observe(document.querySelector('.bar'));
