// Small parts of the page. Whatever a device or a user has named goes in as text, never as markup.

const REFUSAL_MS = 10000;
const SCALE_SPACINGS = [1, 2, 5, 10, 20, 30];
const MAX_SCALE_MARKS = 8;

let refusalTimer;

export function byId(id) {
  return document.getElementById(id);
}

export function fromTemplate(id) {
  return document.importNode(byId(id).content.firstElementChild, true);
}

export function textElement(tag, text, className = '') {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

/** It would click again and again. */
export function ignoreHeldEnter(button) {
  button.addEventListener('keydown', (event) => event.repeat && event.key === 'Enter' && event.preventDefault());
}

export function clamp(value, min, max) {
  return Math.min(Math.max(value, min), max);
}

export function signed(number, decimals) {
  const digits = Math.abs(number).toFixed(decimals);
  return Number(digits) === 0 ? digits : (number < 0 ? '−' : '+') + digits;
}

/** For comparing names as people type them: without case, accents and blanks around. */
export function plain(text) {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
}

export function drawScale(scale, min, max) {
  const spacing = SCALE_SPACINGS.find((each) => (max - min) / each < MAX_SCALE_MARKS) ?? SCALE_SPACINGS.at(-1);
  for (let level = Math.ceil(min / spacing) * spacing; level <= max; level += spacing) {
    const mark = textElement('span', signed(level, 0));
    mark.style.setProperty('--position', max > min ? (level - min) / (max - min) : 1);
    scale.append(mark);
  }
}

/**
 * Keeps one item in the map for each id, and puts each item's elements into their `parents`. Moves none that stays,
 * since that would take the focus from it.
 */
export function arrange(items, ids, create, parents) {
  for (const [id, item] of items) {
    if (!ids.includes(id)) {
      item.setLive(false);
      Object.keys(parents).forEach((part) => item[part].remove());
      items.delete(id);
    }
  }
  ids.forEach((id, position) => {
    if (!items.has(id)) {
      items.set(id, create(id));
      for (const [part, parent] of Object.entries(parents)) {
        parent.insertBefore(items.get(id)[part], parent.children[position] ?? null);
      }
    }
  });
}

/** Leaves a list alone if it is the same, which a screen reader would announce again. */
export function showList(list, items) {
  if (items.length !== list.children.length || items.some((item, at) => !item.isEqualNode(list.children[at]))) {
    list.replaceChildren(...items);
  }
}

export function showRefusal(text) {
  byId('refusal').textContent = text;
  clearTimeout(refusalTimer);
  refusalTimer = setTimeout(() => (byId('refusal').textContent = ''), REFUSAL_MS);
}

/** Cancel has the focus, and the second click of a double click does not count. */
export function ask(question, consequence, action) {
  const dialog = byId('confirm');
  byId('question').textContent = question;
  byId('consequence').textContent = consequence;
  byId('proceed').textContent = action;
  dialog.returnValue = '';
  byId('cancel').onclick = () => dialog.close();
  byId('proceed').onclick = (event) => event.detail <= 1 && dialog.close('proceed');
  dialog.showModal();
  return new Promise((resolve) => {
    // The close event of the question before can arrive after this one has opened.
    dialog.onclose = () => dialog.open || resolve(dialog.returnValue === 'proceed');
  });
}
