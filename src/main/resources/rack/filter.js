// Finds strips by what people type: "bar", "hall out 2", "powersoft 2", "pm8500n".

import { plain } from './dom.js';

const WORDS_AND_NUMBERS = /(\p{L}+)(?:[\s-]*(\d+))?|(\d+)/gu;
const LETTERS_WITH_DIGITS = /\S*(\d\p{L}|\p{L}\d)\S*/gu;

/**
 * Gives a test for entries of `{ names, model }`, which has to find all that is typed. A term can have several
 * readings, and takes the first that any of the entries has.
 */
export function matcherFor(typed, entries) {
  const firstFound = (...readings) => readings.find((reading) => entries.some(reading)) ?? readings[0];
  const terms = [];
  const rest = plain(typed).replace(LETTERS_WITH_DIGITS, (designation) => {
    const inModel = ({ model }) => model.includes(designation);
    if (!entries.some(inModel)) {
      return designation;
    }
    terms.push(inModel);
    return ' ';
  });
  for (const [, word, number, bare] of rest.matchAll(WORDS_AND_NUMBERS)) {
    if (bare) {
      terms.push(firstFound(inNames(alone(bare)), anywhere(alone(bare))));
    } else if (number) {
      // "out 1" is Output 1, and not all outputs of Amp 1. Where nothing is called "powersoft 2", it is two terms.
      const numbered = anywhere(`${word}\\p{L}*[\\s-]*${number}(?!\\d)`);
      const [hasWord, hasNumber] = [anywhere(word), inNames(alone(number))];
      terms.push(firstFound(numbered, (entry) => hasWord(entry) && hasNumber(entry)));
    } else {
      terms.push(anywhere(word));
    }
  }
  return (entry) => terms.every((term) => term(entry));
}

function alone(number) {
  return `(^|\\D)${number}(?!\\d)`;
}

function inNames(source) {
  const pattern = new RegExp(source, 'u');
  return ({ names }) => pattern.test(names);
}

function anywhere(source) {
  const pattern = new RegExp(source, 'u');
  return ({ names, model }) => pattern.test(names) || pattern.test(model);
}
