// The server's routes.

const STREAM_SILENCE_MS = 6000;

export class Refusal extends Error {
  constructor(status, reason, detail) {
    super(reason);
    this.status = status;
    this.detail = detail;
  }
}

let token = null;
/** How far the server's clock is ahead of this page's, going by the stream's quickest message. */
let clockOffset = 0;

export function useToken(text) {
  token = text;
}

/** The server's time. A request carries that of its tap, so that the server can tell when it is stale. */
export function now() {
  return Math.round(performance.now() + clockOffset);
}

/** `request` is `{ value, at, from }`. Resolves to what the device holds afterwards. */
export function write(thing, channel, request, signal) {
  return post('api/set', { thing, channel, ...request }, signal);
}

export function muteAll(thing) {
  return post('api/mute-all', { thing });
}

export function undo(thing) {
  return post('api/undo', { thing, at: now() });
}

export function share(rooms, address) {
  return post('api/share', { rooms, address });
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
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = '';
    let offset = -Infinity;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      clearTimeout(watchdog);
      watchdog = giveUpLater();
      const events = (unfinished + chunk.value).split('\n\n');
      unfinished = events.pop();
      for (const event of events) {
        abort.signal.throwIfAborted();
        const [, time, data] = event.match(/^id: (.*)\ndata: (.*)$/s);
        clockOffset = offset = Math.max(offset, time - performance.now());
        onMessage(JSON.parse(data), clearance);
      }
    }
  } finally {
    clearTimeout(watchdog);
    abort.abort();
  }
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
    const reason = answer.error ?? `openHAB answered with status ${response.status}`;
    throw new Refusal(response.status, reason, answer.detail);
  }
  return response;
}
