// Small parts of the page. Whatever a device or a user has named goes in as text, never as markup.

const REFUSAL_MS = 10000;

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

export function clamp(value, min, max) {
  return Math.min(Math.max(value, min), max);
}

export function signed(number, decimals) {
  const digits = Math.abs(number).toFixed(decimals);
  return Number(digits) === 0 ? digits : (number < 0 ? '−' : '+') + digits;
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
