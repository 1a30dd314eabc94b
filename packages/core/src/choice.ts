import { InputError } from './errors.js';
import { quote } from './phrases.js';
import { didYouMean } from './spelling.js';

/** Refuses an option's value unless it is one of `choices` or is left out. */
export function checkChoice(option: string, given: unknown, choices: readonly string[]): void {
  if (given === undefined || choices.some((choice) => choice === given)) return;
  const hint = typeof given === 'string' ? didYouMean(given, choices) : '';
  throw new InputError(option, `${quote(given)} is unknown`, `${hint}The choices are ${choices.join(', ')}.`);
}
