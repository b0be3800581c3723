// The tokens that this browser keeps. One is kept only once the server has accepted it, and dropped only when the
// server refuses it or the page is locked.

const LOCK_KEY = 'proaudio.lockedAt';
const TAB_KEY = 'proaudio.tab';
/** By what they open, so that a link to one room does not displace the token for all. */
const KEYS = { rack: 'proaudio.token.rack', rooms: 'proaudio.token.rooms', shared: 'proaudio.token.shared' };
/** Where earlier releases kept a token of either kind. */
const OLD_KEY = 'proaudio.rackToken';
const IN_ORDER = [KEYS.rack, OLD_KEY, KEYS.rooms, KEYS.shared];

/** This tab's own, or else the one that opens most. */
export function stored() {
  return withStorage(() => ofTab() ?? IN_ORDER.map((key) => localStorage.getItem(key)).find(Boolean));
}

/** A rack token outlasts the tab only where that is asked for. The others do, so that a bookmark opens. */
export function keep(token, kind, remember) {
  withStorage(() => {
    const wasKept = localStorage.getItem(OLD_KEY) === token;
    if (kind !== 'shared') {
      sessionStorage.setItem(TAB_KEY, JSON.stringify({ token, lockedAt: localStorage.getItem(LOCK_KEY) }));
    }
    if (kind !== 'rack' || remember || wasKept || localStorage.getItem(KEYS.rack)) {
      dropKept(token);
      localStorage.setItem(KEYS[kind], token);
    }
  });
}

export function drop(token) {
  withStorage(() => {
    if (ofTab() === token) {
      sessionStorage.removeItem(TAB_KEY);
    }
    dropKept(token);
  });
}

export function lockEverywhere() {
  withStorage(() => {
    sessionStorage.removeItem(TAB_KEY);
    IN_ORDER.forEach((key) => localStorage.removeItem(key));
    localStorage.setItem(LOCK_KEY, Date.now());
  });
}

export function onLockElsewhere(listener) {
  addEventListener('storage', ({ key }) => key === LOCK_KEY && listener());
}

/** A tab that the browser had put to sleep hears of no lock, so its token holds only until the next. */
function ofTab() {
  const kept = JSON.parse(sessionStorage.getItem(TAB_KEY));
  return kept?.lockedAt === localStorage.getItem(LOCK_KEY) ? kept.token : null;
}

function dropKept(token) {
  IN_ORDER.filter((key) => localStorage.getItem(key) === token).forEach((key) => localStorage.removeItem(key));
}

/** A browser may forbid storage; a token then lasts as long as the page. */
function withStorage(action) {
  try {
    return action();
  } catch {
    return null;
  }
}
