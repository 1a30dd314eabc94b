<script setup lang="ts">
import { createInstance, utilities, type ValuesData } from '@roommatch/core';
import { solve } from '@roommatch/solve';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { BEDS_PER_ROOM, toFrames, type Frame } from './frames.js';
import { sceneFor, type TracedMechanism } from './scenes.js';
import TracePicture from './TracePicture.vue';

const props = defineProps<{ mechanism: TracedMechanism }>();

const scene = computed(() => sceneFor(props.mechanism));
const instance = computed(() => createInstance(scene.value));
const people = computed(() => scene.value.people.map(({ id }) => id));
const rooms = computed(() => scene.value.rooms.map(({ id }) => id));
const frames = shallowRef<readonly Frame[]>([]);
const position = ref(0);
const frame = computed(() => frames.value.at(position.value));

watchEffect(() => {
  void solve(instance.value, { mechanism: props.mechanism, trace: true }).then((result) => {
    [frames.value, position.value] = [toFrames(result), 0];
  });
});

/** Someone in no bed is at -1, which rounds down to the -1 that means no room. */
const assignment = computed(() =>
  people.value.map((person) => Math.floor((frame.value?.beds.indexOf(person) ?? -1) / BEDS_PER_ROOM)),
);
const totals = computed(() => utilities(instance.value, assignment.value));
const inOrder = (values: ValuesData = []): number[] => Object.values(values);

const legend = computed(() => {
  const kinds = frames.value.flatMap(({ arrows }) => arrows.map(({ kind }) => kind));
  return [
    kinds.includes('points') && 'A thin arrow points at the bed that someone wants.',
    kinds.includes('cycle') && 'Thick arrows are the beds that change hands.',
    frames.value.some(({ setAside }) => setAside.length > 0) && 'People with a dashed outline are set aside.',
    frames.value.some(({ pairs }) => pairs.length > 0) && 'Lines join the best pairing.',
    'The table gives each row’s value for each roommate and room, and marks those that count now.',
  ]
    .filter((line) => line !== false)
    .join(' ');
});

function go(steps: number): void {
  position.value = Math.min(Math.max(position.value + steps, 0), frames.value.length - 1);
}
</script>

<template>
  <figure v-if="frame" class="roommatch player" :aria-label="`${mechanism}, step by step`">
    <TracePicture :frame="frame" :people="people" :rooms="rooms" />
    <div class="row">
      <button class="button" :aria-disabled="position === 0" @click="go(-1)">Back</button>
      <button class="button primary" :aria-disabled="position === frames.length - 1" @click="go(1)">
        Next step
      </button>
      <span class="quiet">Step {{ position + 1 }} of {{ frames.length }}</span>
    </div>
    <div class="caption" role="status">{{ frame.caption }}</div>
    <table>
      <thead>
        <tr>
          <td />
          <th v-for="name in [...people, ...rooms, 'Utility']" :key="name" scope="col">{{ name }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(person, row) in scene.people" :key="person.id">
          <th scope="row">{{ person.id }}</th>
          <td
            v-for="(value, other) in inOrder(person.roommates)"
            :key="other"
            :class="{
              counts: other !== row && assignment[row] >= 0 && assignment[row] === assignment[other],
            }"
          >
            {{ other === row ? '' : value }}
          </td>
          <td
            v-for="(value, room) in inOrder(person.rooms)"
            :key="room"
            :class="{ counts: assignment[row] === room }"
          >
            {{ value }}
          </td>
          <td>
            <b>{{ assignment[row] < 0 ? '' : totals[row] }}</b>
          </td>
        </tr>
      </tbody>
    </table>
    <figcaption class="quiet">{{ legend }}</figcaption>
  </figure>
</template>

<style scoped>
.player {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  margin: 24px 0;
  padding: clamp(8px, 2vw, 16px);
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
}
.player .row {
  justify-content: center;
}
.caption {
  text-align: center;
  min-height: 3em;
  font-weight: 550;
}
.player table {
  display: table;
  width: 100%;
  margin: 0;
}
.player table :is(tr, th, td) {
  padding: 3px 1px;
  border: 0;
  background: none;
  font-size: 12px;
  text-align: center;
  transition: none;
}
.player table td.counts {
  border-radius: 6px;
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
  font-weight: 700;
}
@media (min-width: 640px) {
  .player table {
    table-layout: fixed;
  }
}
</style>
