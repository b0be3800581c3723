// Mute all and its Undo. The server keeps what to undo, and carries it out whatever becomes of this page.

import * as api from './api.js';
import { ask } from './dom.js';
import { dismissMessage, showMessage } from './message.js';

function showFailure({ message, detail }) {
  showMessage(message, { detail, lasting: true });
}

/** Without a thing, every device is muted. */
export function muteAll(strips, thing) {
  strips.forEach((strip) => strip.mute?.cancelOpening());
  dismissMessage();
  api.muteAll(thing).catch(showFailure);
}

export async function undo(count, thing) {
  const question = count === 1 ? 'Unmute 1 channel?' : `Unmute ${count} channels?`;
  if (await ask(question, 'What played before Mute all will play again, at the levels that it has now.', 'Unmute')) {
    dismissMessage();
    api.undo(thing).catch(showFailure);
  }
}

/** `progress` is how many of how many are done, while an Undo runs. */
export function renderUndo(button, { count, progress }) {
  button.hidden = count === 0;
  button.disabled = Boolean(progress);
  button.textContent = progress ? `${progress[0]} of ${progress[1]}…` : 'Undo';
}
