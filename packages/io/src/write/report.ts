import {
  toAssignment,
  utilities,
  type Instance,
  type Result,
  type RoomList,
  type WishCounts,
} from '@roommatch/core';
import { countOf, formatNumber } from '@roommatch/core/toolkit';
import { describeResult } from '../words/result.js';
import { PRIVATE_NOTICE, type Audience } from './audience.js';
import { barChart, type Bar } from './bar-chart.js';
import { formatJson } from './json.js';
import { markup, page, type Markup } from './markup.js';

/** The report carries its room list as data after this tag, so that it reads back in. */
export const ROOM_LIST_TAG = '<script type="application/json" id="room-list">';

const MOST_BANDS = 8;

function roomCards(instance: Instance, rooms: RoomList): Markup {
  const capacityOf = new Map(instance.rooms.map(({ id, capacity }) => [id, capacity]));
  const cards = rooms.map(({ id, people }) => {
    const spare = (capacityOf.get(id) ?? 0) - people.length;
    const spareLine = spare > 0 ? markup`<li class="quiet">${countOf(spare, 'empty bed')}</li>` : '';
    return markup`<section class="room"><h3>${id}</h3><ul>${people.map((person) => markup`<li>${person}</li>`)}${spareLine}</ul></section>\n`;
  });
  return markup`<div class="rooms">${cards}</div>`;
}

function wishChart(title: string, counts: WishCounts | undefined): Markup[] {
  if (counts === undefined || counts.asked === 0) return [];
  const bars = [
    { label: 'First choice', value: counts.firstChoice },
    { label: 'A lower choice', value: counts.anyChoice - counts.firstChoice },
    { label: 'None of their choices', value: counts.noChoice },
  ];
  return [barChart(title, bars)];
}

function utilityBands(instance: Instance, rooms: RoomList): Bar[] {
  const { scale } = instance;
  const units = utilities(instance, toAssignment(instance, rooms))
    .map((utility) => Math.round(utility * scale))
    .sort((a, b) => a - b);
  const [lowest, span] = [units[0], units[units.length - 1] - units[0] + 1];
  const width = Math.ceil(span / MOST_BANDS);
  return Array.from({ length: Math.ceil(span / width) }, (_, band) => {
    const [from, to] = [lowest + band * width, lowest + (band + 1) * width - 1];
    const label = [...new Set([from, to])].map((edge) => formatNumber(edge / scale)).join(' to ');
    return { label, value: units.filter((each) => each >= from && each <= to).length };
  });
}

function evidenceSection(instance: Instance, result: Result): Markup {
  const { headline, details } = describeResult(result);
  const { summary, welfare, upperBound, warnings, rooms } = result;
  const charts = [
    ...wishChart('Roommate wishes, in people', summary?.roommates),
    ...wishChart('Room wishes, in people', summary?.rooms),
  ];
  if (welfare !== null) charts.push(barChart('People by utility', utilityBands(instance, rooms)));
  if (welfare !== null && upperBound !== null) {
    charts.push(
      barChart('Welfare', [
        { label: 'This room list', value: welfare },
        { label: 'Proven upper bound', value: upperBound },
      ]),
    );
  }
  const list = (lines: readonly string[]): Markup =>
    markup`<ul>${lines.map((line) => markup`<li>${line}</li>\n`)}</ul>`;
  return markup`<section class="new-page"><h2>How good is it?</h2>
<p class="notice">${PRIVATE_NOTICE}</p>
<p class="headline">${headline}</p>
<div class="charts">${charts}</div>
${list(details)}
${warnings.length > 0 ? markup`<h2>Warnings</h2>${list(warnings)}` : ''}
</section>`;
}

export function formatReport(instance: Instance, result: Result, audience: Audience): string {
  const data = formatJson({ version: 1, rooms: result.rooms }).replaceAll('<', '\\u003c');
  const body = markup`<h1>Room list</h1>
<h2>${countOf(instance.people.length, 'person', 'people')} in ${countOf(result.rooms.filter(({ people }) => people.length > 0).length, 'room')}</h2>
${roomCards(instance, result.rooms)}
${audience === 'organiser' ? evidenceSection(instance, result) : ''}
${{ html: `${ROOM_LIST_TAG}${data}</script>` }}`;
  return page('Room list', body);
}
