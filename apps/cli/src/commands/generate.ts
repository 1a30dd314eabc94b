import { families, generate, type GenerateOptions } from '@roommatch/core';
import { Command, Option } from 'commander';
import { addExamples, jsonFlag, seedFlag, wholeNumber } from '../flags.js';
import { printJson } from '../terminal/print.js';

export function generateCommand(): Command {
  const command = new Command('generate')
    .description('print a random instance, as JSON')
    .addOption(new Option('--family <name>', 'the kind of values').choices(families).makeOptionMandatory())
    .requiredOption('--people <number>', 'how many', wholeNumber)
    .addOption(seedFlag())
    .addOption(jsonFlag('changes nothing: the output is always JSON'))
    .action((flags: GenerateOptions) => {
      printJson(generate(flags));
    });
  return addExamples(command, [
    'generate --family survey --people 200 --seed 7 > instance.json',
    'generate --family uniform --people 20 | roommatch compare -',
  ]);
}
