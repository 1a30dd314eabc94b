<script setup lang="ts">
import type { RoomData } from '@roommatch/core';
import { computed, type WritableComputedRef } from 'vue';
import LineIcon from '../../parts/LineIcon.vue';

const props = defineProps<{ room: RoomData }>();
const emit = defineEmits<{ edit: [room: RoomData]; remove: [] }>();

function field<Key extends keyof RoomData>(
  key: Key,
  parse: (text: string) => RoomData[Key],
): WritableComputedRef<string> {
  return computed({
    get: () => String(props.room[key] ?? (key === 'capacity' ? 2 : '')),
    set: (text: string | number) => {
      emit('edit', { ...props.room, [key]: parse(String(text).trim()) });
    },
  });
}

const name = field('id', String);
const beds = field('capacity', Number);
const type = field('type', (text) => text || undefined);
const group = field('group', (text) => text || undefined);
</script>

<template>
  <tr>
    <td><input v-model.lazy="name" autocomplete="off" :aria-label="`Name of room ${room.id}`" /></td>
    <td><input v-model.lazy="beds" type="number" min="1" :aria-label="`Beds in room ${room.id}`" /></td>
    <td><input v-model.lazy="type" autocomplete="off" :aria-label="`Type of room ${room.id}`" /></td>
    <td>
      <input
        v-model.lazy="group"
        autocomplete="off"
        placeholder="Anyone"
        :aria-label="`Group of room ${room.id}`"
      />
    </td>
    <td>
      <button class="remove" :aria-label="`Remove room ${room.id}`" @click="$emit('remove')">
        <LineIcon name="cross" />
      </button>
    </td>
  </tr>
</template>

<style scoped>
.roommatch .sheet td {
  padding: 2px 4px 2px 0;
}
.remove {
  width: 28px;
  height: 36px;
}
@media (max-width: 640px) {
  .sheet input {
    padding-inline: 5px;
    font-size: 13px;
  }
}
</style>
