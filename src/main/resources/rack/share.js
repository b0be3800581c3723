// Lets a technician pick rooms, and shows their link with a QR code to print.

import * as api from './api.js';
import { byId, textElement } from './dom.js';
import * as rooms from './rooms.js';

/** The white margin that a scanner needs, in modules. */
const QUIET_ZONE = 4;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

let picks = 0;

function open() {
  const choices = rooms.all().map((room) => {
    const choice = textElement('label', room.inner.length > 0 ? `${room.label}, with all its rooms` : room.label);
    choice.prepend(Object.assign(document.createElement('input'), { type: 'checkbox', value: room.id }));
    return choice;
  });
  byId('share-rooms').replaceChildren(...choices);
  byId('share').showModal();
  pick();
}

function draw(rows) {
  const side = rows.length + 2 * QUIET_ZONE;
  const squares = rows.flatMap((row, y) => [...row].map((module, x) => (module === '1' ? `M${x} ${y}h1v1h-1z` : '')));
  byId('share-code').setAttribute('viewBox', `${-QUIET_ZONE} ${-QUIET_ZONE} ${side} ${side}`);
  byId('share-code').firstElementChild.setAttribute('d', squares.join(''));
}

function show(sign, note) {
  byId('sign').hidden = byId('share-print').disabled = !sign;
  byId('share-note').textContent = note;
  byId('share-link').textContent = byId('share-link').href = sign?.link ?? '';
  draw(sign?.qr ?? []);
}

async function pick() {
  const turn = ++picks;
  const ids = [...byId('share-rooms').querySelectorAll(':checked')].map((box) => box.value);
  const picked = rooms.all().filter((room) => ids.includes(room.id));
  show(null, ids.length > 0 ? '' : 'Pick the rooms that the link may reach.');
  if (ids.length > 0) {
    byId('share-names').textContent = picked.map((room) => room.label).join(', ');
    const note = LOOPBACK.test(location.hostname)
      ? 'This address works only on this computer. Open the page by one that phones can reach.'
      : 'The link holds until roomToken is changed.';
    await api.share(ids, location.origin + location.pathname).then(
      (sign) => turn === picks && show(sign, note),
      (refusal) => turn === picks && show(null, refusal.message),
    );
  }
}

byId('show-share').addEventListener('click', open);
byId('share-rooms').addEventListener('change', pick);
byId('share-print').addEventListener('click', () => print());
byId('share-close').addEventListener('click', () => byId('share').close());
