// The server's routes, and the token that they need.

const STORAGE_KEY = 'proaudio.rackToken';
const STREAM_SILENCE_MS = 6000;

export class Refusal extends Error {
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

let token = withStorage(() => sessionStorage.getItem(STORAGE_KEY) ?? localStorage.getItem(STORAGE_KEY));

export function hasToken() {
  return Boolean(token);
}

export function useToken(text, remember = false) {
  token = text.trim();
  withStorage(() => (remember ? localStorage : sessionStorage).setItem(STORAGE_KEY, token));
}

export function forgetToken() {
  token = null;
  withStorage(() => [sessionStorage, localStorage].forEach((storage) => storage.removeItem(STORAGE_KEY)));
}

/** Resolves to what the device holds afterwards. */
export function write(thing, channel, value, signal) {
  return post('api/set', { thing, channel, value }, signal);
}

export function muteAll(thing) {
  return post('api/mute-all', { thing });
}

export function readCurve(thing, strip) {
  return post('api/curve', { thing, strip });
}

/**
 * Passes on each message, with what the token opens, until the server ends the stream. EventSource could not send the
 * token as a header.
 */
export async function stream(withDevices, abort, onMessage) {
  const giveUpLater = () => setTimeout(() => abort.abort(), STREAM_SILENCE_MS);
  let watchdog = giveUpLater();
  try {
    const response = await request(withDevices ? 'api/stream' : 'api/stream?view=rooms', { signal: abort.signal });
    const clearance = response.headers.get('X-Rack-Clearance');
    if (clearance === 'rooms') {
      keepForBookmarks();
    }
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = '';
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = giveUpLater();
      const events = (unfinished + chunk.value).split('\n\n');
      unfinished = events.pop();
      for (const event of events) {
        abort.signal.throwIfAborted();
        onMessage(JSON.parse(event.slice('data: '.length)), clearance);
      }
    }
  } finally {
    clearTimeout(watchdog);
    abort.abort();
  }
}

/** The address has lost its token, so a volunteer's bookmark would not open. It displaces no token that is kept. */
function keepForBookmarks() {
  withStorage(() => localStorage.getItem(STORAGE_KEY) ?? localStorage.setItem(STORAGE_KEY, token));
}

async function post(path, body, signal) {
  const response = await request(path, { method: 'POST', body: JSON.stringify(body), signal });
  return (await response.json()).result;
}

async function request(path, options) {
  let response;
  try {
    response = await fetch(path, { ...options, headers: { 'X-Rack-Token': encodeURIComponent(token) } });
  } catch {
    throw new Refusal(0, 'openHAB does not answer');
  }
  if (!response.ok) {
    const answer = await response.json().catch(() => ({}));
    throw new Refusal(response.status, answer.error ?? `openHAB answered with status ${response.status}`);
  }
  return response;
}

/** A browser may forbid storage; the token then lasts as long as the page. */
function withStorage(action) {
  try {
    return action();
  } catch {
    return null;
  }
}
