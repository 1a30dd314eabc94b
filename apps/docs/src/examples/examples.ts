import tripRooms from '../../../cli/examples/trip-rooms.csv?raw';
import trip from '../../../cli/examples/trip.csv?raw';
import type { StoredFile } from '../work/model.js';
import type { Slot } from '../work/sort-files.js';
import { textFile } from '../work/transfer.js';
import { makeHall } from './hall.js';
import paper from './paper.csv?raw';

export const EXAMPLES: readonly {
  title: string;
  text: string;
  files: () => Partial<Record<Slot, StoredFile>>;
}[] = [
  {
    title: 'A group trip',
    text: 'A made-up form for 40 people, with a misspelt name and some rules.',
    files: () => ({
      responses: textFile('trip.csv', trip),
      roomsFile: textFile('trip-rooms.csv', tripRooms),
    }),
  },
  {
    title: 'A table from the paper',
    text: 'Six people rate each other and three rooms, in Leng and Roy’s example.',
    files: () => ({ responses: textFile('paper.csv', paper) }),
  },
  {
    title: 'A hall of residence',
    text: '1,000 generated students, each with three friends and three room types.',
    files() {
      const { responses, rooms } = makeHall();
      return { responses: textFile('hall.csv', responses), roomsFile: textFile('hall-rooms.csv', rooms) };
    },
  },
];
