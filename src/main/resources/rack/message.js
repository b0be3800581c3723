// The one short message at the foot of the page, for what did not work.

import { byId } from './dom.js';

const SHOWN_MS = 10000;

let timer;

/** One that is `lasting` stays until it is dismissed. */
export function showMessage(text, { detail = '', lasting = false } = {}) {
  clearTimeout(timer);
  byId('refusal').textContent = text;
  byId('refusal-detail').textContent = detail;
  byId('refusal-more').hidden = !detail;
  byId('refusal-more').open = false;
  byId('message').classList.toggle('shown', Boolean(text));
  if (text && !lasting) {
    timer = setTimeout(dismissMessage, SHOWN_MS);
  }
}

export function dismissMessage() {
  showMessage('');
}

byId('dismiss').addEventListener('click', dismissMessage);
byId('refusal-more').addEventListener('click', () => clearTimeout(timer));
