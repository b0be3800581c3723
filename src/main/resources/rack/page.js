// Keeps the page connected while it is in view, to the stream of the view that it shows.

import * as address from './address.js';
import * as api from './api.js';
import { ask, byId } from './dom.js';
import { dismissMessage, showMessage } from './message.js';
import * as rack from './rack.js';
import * as rooms from './rooms.js';
import './share.js';
import * as tokens from './tokens.js';

const RETRY_MS = 2000;
const FORBIDDEN = 403;
const NOT_FOUND = 404;

/** The token in use: `{ text, offered, remember, accepted }`. One is `offered` if it was typed or came with a link. */
let token = null;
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
  document.title = byId('title').textContent = open ? (showsRack ? 'Rack' : 'Rooms') : 'Sound';
  document.body.dataset.view = showsRack ? 'rack' : 'rooms';
  byId('title').hidden = both;
  byId('views').hidden = !both;
  byId('show-share').hidden = !both || showsRack;
  byId('show-rack').setAttribute('aria-pressed', showsRack);
  byId('show-rooms').setAttribute('aria-pressed', !showsRack);
  byId('empty').hidden = !open || !showsRack || counts.things > 0;
  byId('no-rooms').hidden = !open || showsRack || counts.rooms > 0;
}

/** `state` is "live", "lost", or nothing for a page that is in between. */
function showLink(text, state = '') {
  if (byId('link').textContent !== text) {
    byId('link').textContent = text;
    byId('link').className = state;
  }
  rack.setLive(state === 'live');
  rooms.setLive(state === 'live');
}

function disconnect() {
  clearTimeout(retry);
  connection?.abort();
  connection = null;
}

/** A shared link stays in the address, so that each such link can have its own bookmark. */
function accept(clearance) {
  if (!token.accepted) {
    token.accepted = true;
    tokens.keep(token.text, clearance, token.remember);
    if (clearance !== 'shared') {
      address.dropToken();
    }
  }
}

/** Goes on with another token that is kept, if there is one. */
function refuse() {
  const { text, offered, accepted } = token;
  tokens.drop(text);
  address.dropToken();
  const reason = 'That link or token is wrong, or it has been changed.';
  if (tokens.stored()) {
    use(tokens.stored());
    if (offered && !accepted) {
      showMessage(`${reason} This page uses the one that it had.`);
    }
  } else {
    showLogin(reason);
  }
}

/** The rack is shown where it is asked for or there are no rooms, if the token opens it. */
function hear(message, clearance) {
  accept(clearance);
  mayUseRack = clearance === 'rack';
  show(message);
  const wantsRack = mayUseRack && (address.asksForRack() || (counts.rooms === 0 && address.roomNames().length === 0));
  if (wantsRack !== showsRack) {
    showsRack = wantsRack;
    resume();
  } else {
    showView(true);
    showLink('Live', 'live');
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
    refuse();
  } else if (heard && !failure) {
    connect();
  } else {
    showLink(`${explain(failure)}. Trying again…`, 'lost');
    retry = setTimeout(connect, RETRY_MS);
  }
}

function explain(failure) {
  if (failure?.status === NOT_FOUND) {
    return 'The rack page is turned off';
  }
  return failure instanceof api.Refusal ? failure.message : 'The connection is lost';
}

function showLogin(reason = '') {
  disconnect();
  token = null;
  api.useToken(null);
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
  dismissMessage();
  show({ things: [] });
  showView(false);
  showLink('Locked');
  byId('lock').hidden = true;
  byId('login').hidden = false;
  byId('login-error').textContent = reason;
  byId('token').focus();
}

function lock() {
  address.dropToken();
  showLogin();
}

/** Whoever came by a link may not know the token. */
async function lockOnRequest() {
  if (mayUseRack || (await ask('Lock this page?', 'It opens again only with its link or its token.', 'Lock'))) {
    tokens.lockEverywhere();
    lock();
  }
}

function use(text, how = {}) {
  token = { text, ...how };
  api.useToken(text);
  showsRack = address.asksForRack();
  resume();
}

/** A page that nobody sees has no stream, so that no device is polled for it. */
function resume() {
  if (token) {
    byId('login').hidden = true;
    byId('lock').hidden = false;
    showLink(document.hidden ? 'Paused' : 'Connecting…');
    (document.hidden ? disconnect : connect)();
  } else if (tokens.stored()) {
    use(tokens.stored());
  } else {
    showLogin(byId('login-error').textContent);
  }
}

function followAddress() {
  if (address.token()) {
    use(address.token(), { offered: true });
  } else {
    showsRack = address.asksForRack();
    resume();
  }
}

function switchView(toRack) {
  address.askForRack(toRack);
  scrollTo(0, 0);
  followAddress();
}

byId('login').addEventListener('submit', (event) => {
  event.preventDefault();
  use(address.tokenOfPasted(byId('token').value), { offered: true, remember: byId('remember').checked });
  byId('token').value = '';
});
byId('lock').addEventListener('click', lockOnRequest);
byId('show-rooms').addEventListener('click', () => switchView(false));
byId('show-rack').addEventListener('click', () => switchView(true));
document.addEventListener('visibilitychange', resume);
window.addEventListener('hashchange', followAddress);
tokens.onLockElsewhere(lock);
followAddress();
