// Keeps the page connected while it is in view, and holds one unit for each device.

import * as api from './api.js';
import { byId } from './dom.js';
import * as rack from './rack.js';

const RETRY_MS = 2000;
const FORBIDDEN = 403;
const NOT_FOUND = 404;

let connection = null;
let retry;

function show({ things, changes = {} }) {
  if (things) {
    rack.list(things);
    byId('empty').hidden = things.length > 0;
  }
  rack.update(changes);
}

function showLink(text, live = false) {
  if (byId('link').textContent !== text) {
    byId('link').textContent = text;
    byId('link').classList.toggle('live', live);
  }
  rack.setLive(live);
}

function disconnect() {
  clearTimeout(retry);
  connection?.abort();
  connection = null;
}

async function connect() {
  disconnect();
  const attempt = (connection = new AbortController());
  let heard = false;
  let failure = null;
  try {
    await api.stream((message) => {
      heard = true;
      show(message);
      showLink('Live', true);
    }, attempt);
  } catch (error) {
    failure = error;
  }
  if (connection !== attempt) {
    return;
  }
  if (failure?.status === FORBIDDEN) {
    lock('That token is wrong, or it has been changed.');
  } else if (heard && !failure) {
    connect();
  } else {
    showLink(`${explain(failure)}. Trying again…`);
    retry = setTimeout(connect, RETRY_MS);
  }
}

function explain(failure) {
  if (failure?.status === NOT_FOUND) {
    return 'The rack page is turned off';
  }
  return failure instanceof api.Refusal ? failure.message : 'The connection is lost';
}

function lock(reason = '') {
  disconnect();
  api.forgetToken();
  rack.list([]);
  showLink('Locked');
  byId('empty').hidden = byId('lock').hidden = true;
  byId('login').hidden = false;
  byId('login-error').textContent = reason;
  byId('token').focus();
}

/** A page that nobody sees has no stream, so that no device is polled for it. */
function resume() {
  if (!api.hasToken()) {
    lock(byId('login-error').textContent);
    return;
  }
  byId('login').hidden = true;
  byId('lock').hidden = false;
  showLink(document.hidden ? 'Paused' : 'Connecting…');
  if (document.hidden) {
    disconnect();
  } else {
    connect();
  }
}

/** A fragment never reaches a server or its log. */
function takeTokenFromLink() {
  const given = location.hash.match(/^#token=(.+)/)?.[1];
  if (given) {
    history.replaceState(null, '', location.pathname);
    try {
      api.useToken(decodeURIComponent(given));
    } catch {
      api.useToken(given);
    }
  }
  resume();
}

byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  api.useToken(byId('token').value, byId('remember').checked);
  byId('token').value = '';
  resume();
});
byId('lock').addEventListener('click', () => lock());
document.addEventListener('visibilitychange', resume);
window.addEventListener('hashchange', takeTokenFromLink);
takeTokenFromLink();
