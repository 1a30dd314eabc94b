import { fold } from '../text.js';

export type DateOrder = 'day-first' | 'month-first';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*(?:([ap])\.?\s?m\b\.?)?\s*(?:(?:gmt|utc)?([+-]\d\d?):?(\d\d)?$)?/i;
const DAY_MS = 86_400_000;
/** A workbook counts days from here. */
const SERIAL_EPOCH = Date.UTC(1899, 11, 30);

function dayOf(text: string, order: DateOrder): number | null {
  const numbers = (text.match(/\d+/g) ?? []).map(Number);
  const named = fold(text)
    .split(' ')
    .map((word) => MONTHS.indexOf(word.slice(0, 3)) + 1)
    .findLast(Boolean);
  if (numbers.length !== (named === undefined ? 3 : 2)) return null;
  const isYearFirst = numbers[0] > 31;
  const year = (isYearFirst ? numbers.shift() : numbers.pop()) ?? 0;
  // Dates written with points put the day first everywhere.
  const isDayFirst = !isYearFirst && (order === 'day-first' || /\d\.\s?\d/.test(text));
  const [month, day] = named === undefined ? (isDayFirst ? numbers.reverse() : numbers) : [named, numbers[0]];
  if (month < 1 || month > 12 || day < 1 || day > 31 || year > 9999) return null;
  return Date.UTC(year < 100 ? 2000 + year : year, month - 1, day);
}

/** A timestamp in milliseconds, or null. `Date.parse` would differ between engines and time zones. */
export function parseTime(cell: string, order: DateOrder): number | null {
  if (/^\d{5}([.,]\d+)?$/.test(cell)) return SERIAL_EPOCH + Number(cell.replace(',', '.')) * DAY_MS;
  if (/^1\d{9}(\d{3})?$/.test(cell)) return Number(cell.padEnd(13, '0'));
  if (cell.length > 80) return null;
  const clock = CLOCK.exec(cell);
  const day = dayOf(clock === null ? cell : cell.replace(clock[0], ' '), order);
  if (day === null || clock === null) return day;
  const [, hours = '', minutes, seconds = 0, half, zoneHours = '0', zoneMinutes = 0] = [...clock] as (
    string | undefined
  )[];
  const hour = half === undefined ? Number(hours) : (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0);
  const zone = Number(zoneHours) * 60 + Number(zoneMinutes) * (zoneHours.startsWith('-') ? -1 : 1);
  return day + ((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds)) * 1000;
}

/** The orders that a column of timestamps leaves possible: those that read most cells, then that put them in order. */
export function plausibleOrders(cells: readonly string[]): DateOrder[] {
  const readings = (['month-first', 'day-first'] as const).map((order) => {
    const times = cells.flatMap((cell) => parseTime(cell, order) ?? []);
    const isSorted = [1, -1].some((sign) =>
      times.every((time, at) => at === 0 || sign * (time - times[at - 1]) >= 0),
    );
    return { order, fit: 2 * times.length + Number(isSorted) };
  });
  const best = Math.max(...readings.map(({ fit }) => fit));
  return readings.filter(({ fit }) => fit === best).map(({ order }) => order);
}
