// What a room's card says of it, in a volunteer's words.

/** Each sentence with the kinds of problem that it stands for, the most urgent first. */
const SENTENCES = [
  { kinds: ['SILENT', 'TURNED_DOWN'], tone: 'warning', mendable: true },
  { kinds: ['ABSENT'], tone: 'warning', text: 'Some of its equipment does not answer' },
  { kinds: ['ALARM', 'MISCONFIGURED'], tone: 'fault', text: 'The sound may fail. Tell a technician' },
];

function isPartlySilent({ problems = [] }) {
  return problems.some(({ kind }) => kind !== 'ALARM' && kind !== 'MISCONFIGURED');
}

/** `power` and `mute` are null while unknown. */
export function stateOf(facts, power, mute) {
  if (facts.silence) {
    return 'Silenced';
  }
  if (facts.status === 'OFFLINE') {
    return 'Offline';
  }
  if (power === null) {
    return 'Connecting';
  }
  if (power && mute) {
    return 'Muted';
  }
  if (facts.announce && !mute) {
    return 'Announcing';
  }
  if (!power) {
    return 'Off';
  }
  if (isPartlySilent(facts)) {
    return 'Partly on';
  }
  return facts.duck ? 'Lowered' : 'On';
}

/** Gives `{ text, tone, details, mendable }` for each. Only the rack token is told details. */
export function noticesOf({ trouble, statusText, silence, problems = [] }, remarks) {
  const notices = [];
  if (silence) {
    notices.push({ text: 'Held silent. It cannot be turned on here', tone: 'fault', details: [] });
  }
  if (trouble) {
    notices.push({ text: trouble, tone: 'warning', details: statusText ? [statusText] : [] });
  }
  for (const { kinds, text, ...look } of trouble ? [] : SENTENCES) {
    const found = problems.filter(({ kind }) => kinds.includes(kind));
    if (found.length > 0) {
      const state = found.some(({ kind }) => kind === 'SILENT') ? 'silent' : 'turned down';
      const details = found.map(({ detail }) => detail).filter(Boolean);
      notices.push({ ...look, text: text ?? `Some speakers ${state}`, details });
    }
  }
  if (remarks.length > 0) {
    notices.push({ text: remarks.join(' · '), tone: 'remark', details: [] });
  }
  return notices;
}
