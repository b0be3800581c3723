// Keeps the page connected while it is in view, to the stream of the view that it shows.

import * as address from './address.js';
import * as api from './api.js';
import { ask, byId } from './dom.js';
import * as rack from './rack.js';
import * as rooms from './rooms.js';

const RETRY_MS = 2000;
const FORBIDDEN = 403;
const NOT_FOUND = 404;

let connection = null;
let retry;
let mayUseRack = false;
let showsRack = false;
let counts = { things: 0, rooms: 0 };

function show({ things, rooms: zones, changes = {} }) {
  if (things) {
    rack.list(things);
    rooms.list(zones ?? []);
    counts = { things: things.length, rooms: zones?.length ?? 0 };
  }
  rack.update(changes);
  rooms.update(changes);
}

function showView(open) {
  const both = open && mayUseRack && counts.rooms > 0;
  document.title = byId('title').textContent = open && !showsRack ? 'Rooms' : 'Rack';
  document.body.dataset.view = showsRack ? 'rack' : 'rooms';
  byId('title').hidden = both;
  byId('views').hidden = !both;
  byId('show-rack').setAttribute('aria-pressed', showsRack);
  byId('show-rooms').setAttribute('aria-pressed', !showsRack);
  byId('empty').hidden = !open || !showsRack || counts.things > 0;
  byId('no-rooms').hidden = !open || showsRack || counts.rooms > 0;
}

function showLink(text, live = false) {
  if (byId('link').textContent !== text) {
    byId('link').textContent = text;
    byId('link').classList.toggle('live', live);
  }
  rack.setLive(live);
  rooms.setLive(live);
}

function disconnect() {
  clearTimeout(retry);
  connection?.abort();
  connection = null;
}

/** The rack is shown where it is asked for or there are no rooms, if the token opens it. */
function hear(message, clearance) {
  mayUseRack = clearance === 'rack';
  show(message);
  const wantsRack = mayUseRack && (address.asksForRack() || (counts.rooms === 0 && address.roomNames().length === 0));
  if (wantsRack !== showsRack) {
    showsRack = wantsRack;
    resume();
  } else {
    showView(true);
    showLink('Live', true);
  }
}

async function connect() {
  disconnect();
  const attempt = (connection = new AbortController());
  let heard = false;
  let failure = null;
  try {
    await api.stream(showsRack, attempt, (message, clearance) => {
      heard = true;
      hear(message, clearance);
    });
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
  show({ things: [] });
  showView(false);
  showLink('Locked');
  byId('lock').hidden = true;
  byId('login').hidden = false;
  byId('login-error').textContent = reason;
  byId('token').focus();
}

/** Whoever came by a link may not know the token. */
async function lockOnRequest() {
  if (mayUseRack || (await ask('Lock this page?', 'It opens again only with its link or its token.', 'Lock'))) {
    lock();
  }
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

function followAddress() {
  const token = address.takeToken();
  if (token) {
    api.useToken(token);
  }
  showsRack = address.asksForRack();
  resume();
}

function switchView(toRack) {
  address.askForRack(toRack);
  scrollTo(0, 0);
  followAddress();
}

byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  api.useToken(byId('token').value, byId('remember').checked);
  byId('token').value = '';
  resume();
});
byId('lock').addEventListener('click', lockOnRequest);
byId('show-rooms').addEventListener('click', () => switchView(false));
byId('show-rack').addEventListener('click', () => switchView(true));
document.addEventListener('visibilitychange', resume);
window.addEventListener('hashchange', followAddress);
followAddress();
