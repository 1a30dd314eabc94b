<script setup lang="ts">
import type { RoomData } from '@roommatch/core';
import { countOf } from '@roommatch/core/toolkit';
import { computed, nextTick, ref, useTemplateRef, watchEffect } from 'vue';
import FailureNote from '../../parts/FailureNote.vue';
import { fold } from '../../parts/fields.js';
import PagedItems from '../../parts/PagedItems.vue';
import { attempt, failure, failureSection, understood } from '../../state/reading.js';
import { changeInput, input, step } from '../../state/work.js';
import ColumnTable from './ColumnTable.vue';
import RoomRow from './RoomRow.vue';
import SettingField from './SettingField.vue';

const PAGE = 25;
const panel = useTemplateRef<HTMLDetailsElement>('panel');
const query = ref('');

const rooms = computed(() => input.value.editedRooms ?? understood.value?.rooms ?? []);
const roomColumns = computed(() => attempt.value?.reading?.roomColumns ?? []);
const isMadeUp = computed(
  () => input.value.editedRooms === null && input.value.roomsFile === null && roomColumns.value.length === 0,
);
const takesRoomSize = computed(() => {
  const isStated = roomColumns.value.some(({ role }) => role === 'capacity');
  return input.value.editedRooms === null && (!isStated || input.value.settings.roomSize !== undefined);
});
const beds = computed(() => rooms.value.reduce((sum, { capacity = 2 }) => sum + capacity, 0));
const matching = computed(() =>
  [...rooms.value.keys()].filter((index) =>
    fold(`${rooms.value[index].id} ${rooms.value[index].type ?? ''}`).includes(fold(query.value)),
  ),
);

// It opens for a fault or for rooms that nobody has described, and stays open once that is put right.
watchEffect(() => {
  if (
    panel.value !== null &&
    (failureSection.value === 'rooms' || (isMadeUp.value && rooms.value.length > 0))
  )
    panel.value.open = true;
});

function replace(index: number, ...replacement: RoomData[]): void {
  changeInput({ editedRooms: rooms.value.toSpliced(index, 1, ...replacement) });
}

async function addRoom(): Promise<void> {
  const taken = new Set(rooms.value.map(({ id }) => id));
  let number = rooms.value.length + 1;
  while (taken.has(`Room ${number}`)) number++;
  replace(rooms.value.length, { id: `Room ${number}`, capacity: rooms.value.at(-1)?.capacity ?? 2 });
  query.value = rooms.value.length > PAGE ? `Room ${number}` : '';
  await nextTick();
  panel.value?.querySelector<HTMLInputElement>('tbody tr:last-child input')?.select();
}
</script>

<template>
  <details ref="panel" class="panel">
    <summary>
      <h3>Rooms</h3>
      <span v-if="rooms.length > 0" class="quiet"
        >{{ countOf(rooms.length, 'room') }}, {{ countOf(beds, 'bed') }}</span
      >
    </summary>
    <div class="stack">
      <FailureNote v-if="failure && failureSection === 'rooms'" :failure="failure" />
      <p v-if="isMadeUp">
        There is no list of rooms. Edit them here, or
        <button class="link" @click="step = 'Answers'">add a file of rooms</button>.
      </p>
      <SettingField v-if="takesRoomSize" name="roomSize" class="short" />
      <input
        v-if="rooms.length > PAGE || query"
        v-model="query"
        class="short"
        type="search"
        autocomplete="off"
        aria-label="Find a room"
        placeholder="Find a room"
      />
      <PagedItems v-if="rooms.length > 0" v-slot="{ shown }" :items="matching" :size="PAGE">
        <table class="sheet">
          <thead>
            <tr>
              <th>Name</th>
              <th class="beds">Beds</th>
              <th>Type</th>
              <th>Only for group</th>
              <td />
            </tr>
          </thead>
          <tbody>
            <RoomRow
              v-for="index in shown"
              :key="index"
              :room="rooms[index]"
              @edit="replace(index, $event)"
              @remove="replace(index)"
            />
          </tbody>
        </table>
      </PagedItems>
      <p class="row">
        <button class="button" @click="addRoom">Add a room</button>
        <button v-if="input.editedRooms" class="button" @click="changeInput({ editedRooms: null })">
          Undo my edits to the rooms
        </button>
      </p>
      <details v-if="roomColumns.length > 0">
        <summary class="quiet">How the columns of the list of rooms were read</summary>
        <ColumnTable setting="roomColumns" :columns="roomColumns" />
      </details>
    </div>
  </details>
</template>

<style scoped>
.beds {
  width: clamp(60px, 10vw, 100px);
}
</style>
