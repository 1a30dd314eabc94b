import { generate, type ValuesData } from '@roommatch/core';

const FIRST_NAMES =
  'Ada Bilal Carmen Dev Elif Femi Greta Hugo Ines Jun Kofi Lena Malik Nora Omar Petra Quinn Ravi Sana Tomas Uma Viktor Wanda Xavier Yuki Zara Anton Bea Cyrus Dalia Enzo Fiona Goran Hana Ivan Jade Karim Lucia Milo Nia'.split(
    ' ',
  );
const LAST_NAMES =
  'Abara Berg Costa Dubois Eze Fischer Garcia Haddad Ito Jensen Kowalski Lin Mensah Novak Okoro Park Quist Rossi Singh Tanaka Ueda Vargas Walsh Yilmaz Zhou'.split(
    ' ',
  );
const ROOM_TYPES = ['En suite', 'Courtyard', 'Balcony', 'Top floor', 'Garden', 'Annexe'];
const ROOMS_PER_FLOOR = 50;

/** The generator's ids are a letter and a number. */
const numberIn = (id = ''): number => Number(id.slice(1));

/** Both lists are gone through in step, with a shift on each lap, so that no name comes twice. */
function nameOf(id: string): string {
  const [lap, first] = [Math.floor(numberIn(id) / FIRST_NAMES.length), numberIn(id) % FIRST_NAMES.length];
  return `${FIRST_NAMES[first]} ${LAST_NAMES[(first + lap) % LAST_NAMES.length]}`;
}

const typeOf = (id?: string): string => ROOM_TYPES[numberIn(id)];

function bestFirst(values: ValuesData = {}): string[] {
  return Object.entries(values)
    .sort(([, first], [, second]) => second - first)
    .map(([id]) => id);
}

/** A generated survey of 1,000 people, as the CSV text of a form export and of its rooms. */
export function makeHall(): { responses: string; rooms: string } {
  const { people, rooms } = generate({ family: 'survey', people: FIRST_NAMES.length * LAST_NAMES.length });
  const choices = (subject: string): string[] =>
    ['1st', '2nd', '3rd'].map((rank) => `${rank} choice of ${subject}`);
  const toCsv = (rows: (string | number)[][]): string => rows.map((row) => row.join(',')).join('\n');
  return {
    responses: toCsv([
      ['Name', ...choices('roommate'), ...choices('room type')],
      ...people.map((person) => [
        nameOf(person.id),
        ...bestFirst(person.roommates).map(nameOf),
        ...bestFirst(person.rooms).map(typeOf),
      ]),
    ]),
    rooms: toCsv([
      ['Room', 'Beds', 'Type'],
      ...rooms.map(({ type }, room) => [
        101 + 100 * Math.floor(room / ROOMS_PER_FLOOR) + (room % ROOMS_PER_FLOOR),
        2,
        typeOf(type),
      ]),
    ]),
  };
}
