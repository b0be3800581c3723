// The part of the address after #, which never reaches a server or its log: token=…, rooms=hall,foyer and rack.

const VIEW_PART = /(?:^|&)(rack|rooms)(?:=([^&]*))?(?=&|$)/g;

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function fragment() {
  return location.hash.slice(1);
}

function viewParts() {
  return [...fragment().matchAll(VIEW_PART)];
}

function replaceFragment(parts) {
  const rest = parts.map((part) => part.replace(/^&/, '')).join('&');
  history.replaceState(null, '', location.pathname + (rest && `#${rest}`));
}

/** It may hold an & of its own. */
export function token() {
  const text = fragment().replace(VIEW_PART, '').match(/^&?token=(.+)/)?.[1];
  return text && decoded(text).trim();
}

export function dropToken() {
  replaceFragment(viewParts().map(([part]) => part));
}

/** Takes over what follows the # of a link that was pasted, and gives its token. Any other text is a token itself. */
export function tokenOfPasted(text) {
  const pasted = text.match(/#((?:\S*&)?token=\S+)/)?.[1];
  if (pasted) {
    replaceFragment([pasted]);
  }
  return pasted ? token() : text.trim();
}

/** Empty for all rooms. */
export function roomNames() {
  const list = viewParts().find(([, name]) => name === 'rooms')?.[2] ?? '';
  return decoded(list)
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
}

export function asksForRack() {
  return viewParts().some(([, name]) => name === 'rack');
}

export function askForRack(wanted) {
  const others = viewParts().filter(([, name]) => name !== 'rack');
  replaceFragment([...others.map(([part]) => part), ...(wanted ? ['rack'] : [])]);
}
