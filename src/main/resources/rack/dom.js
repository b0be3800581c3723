// Small parts of the page. Whatever a device or a user has named goes in as text, never as markup.

const SCALE_SPACINGS = [1, 2, 5, 10, 20, 30];
const MAX_SCALE_MARKS = 8;

/** By card, a selector for the control that is to get the focus back. */
const lostFocus = new WeakMap();
let changing = false;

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

/**
 * Runs a change that may disable or rebuild the controls of a card. The card then holds the focus, and gives it back
 * once the control that had it can be used again.
 */
export function keepingFocus(card, change) {
  if (changing) {
    change();
    return;
  }
  const focused = document.activeElement;
  if (!card.contains(focused)) {
    lostFocus.delete(card);
  } else if (focused !== card) {
    const strip = focused.closest('[data-strip]')?.dataset.strip;
    const own = focused.className ? `.${focused.classList[0]}` : focused.localName;
    lostFocus.set(card, strip ? `[data-strip="${CSS.escape(strip)}"] ${own}` : own);
  }
  changing = true;
  try {
    change();
  } finally {
    changing = false;
  }
  if (lostFocus.has(card)) {
    const control = card.querySelector(lostFocus.get(card));
    const usable = control?.matches(':not(:disabled, [hidden])');
    (usable ? control : card).focus({ preventScroll: true });
    if (usable) {
      lostFocus.delete(card);
    }
  }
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
