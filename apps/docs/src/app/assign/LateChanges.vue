<script setup lang="ts">
import FileSlot from '../../parts/FileSlot.vue';
import { changeMethod, list, method } from '../../state/work.js';

const SOURCES = {
  nothing: 'Start afresh',
  current: 'Keep to the room list I have here',
  file: 'Keep to an earlier room list from a file',
} as const;

const startsOpen = method.value.keep !== 'nothing';
</script>

<template>
  <details class="panel" :open="startsOpen">
    <summary>
      Late changes
      <span class="quiet">{{
        method.keep === 'nothing' ? 'already told people their rooms?' : 'as few people as possible will move'
      }}</span>
    </summary>
    <div class="stack">
      <p class="quiet">
        Add the up-to-date answers in the first step. Newcomers then get a bed and leavers are dropped, while
        as few people as possible change room.
      </p>
      <div role="radiogroup" aria-label="Room list to keep to">
        <label v-for="(label, source) in SOURCES" :key="source" class="source">
          <input
            type="radio"
            name="keep"
            :checked="method.keep === source"
            :disabled="source === 'current' && list === null"
            @change="changeMethod({ keep: source })"
          />
          {{ label }}
        </label>
      </div>
      <FileSlot
        v-if="method.keep === 'file'"
        title="Earlier room list"
        noun="room list"
        hint="Any room list downloaded from here, or a table with the columns Person and Room."
        :file="method.earlier"
        :add="([earlier]) => changeMethod({ earlier })"
        @remove="changeMethod({ earlier: null })"
      />
    </div>
  </details>
</template>

<style scoped>
.source {
  display: flex;
  gap: 8px;
  padding: 5px 0;
}
.source:has(:disabled) {
  color: var(--vp-c-text-3);
}
</style>
