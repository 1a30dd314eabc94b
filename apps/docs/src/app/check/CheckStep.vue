<script setup lang="ts">
import { countOf } from '@roommatch/core/toolkit';
import { computed } from 'vue';
import FailureNote from '../../parts/FailureNote.vue';

import StepHeading from '../../parts/StepHeading.vue';
import { isSetting } from '../../reading/controls.js';
import { asSentence, inPageWords, settingsNamedIn } from '../../reading/wording.js';
import { attempt, failure, failureSection, isReading, subject, understood } from '../../state/reading.js';
import { input, step } from '../../state/work.js';
import ColumnTable from './ColumnTable.vue';
import NameFixes from './NameFixes.vue';
import ReadingNotes from './ReadingNotes.vue';
import RoomEditor from './RoomEditor.vue';
import SettingField from './SettingField.vue';

const SETTING_GROUPS = {
  'How much each wish counts': ['roommateWeight', 'roommateScale', 'roomScale', 'ranks', 'answers'],
  'Repeated answers, and groups': ['repeats', 'dateOrder', 'unfinished', 'groups'],
  'How the file is laid out': [
    'sheet',
    'roomsSheet',
    'headerRow',
    'encoding',
    'separator',
    'decimalMark',
    'columns',
    'roomColumns',
    'rosterColumns',
  ],
} as const;

const totals = computed(() => {
  if (subject.value === null) return null;
  const { people, rooms } = subject.value.instance;
  const beds = rooms.reduce((sum, { capacity }) => sum + capacity, 0);
  return `Found ${countOf(people.length, 'person', 'people')}, and ${countOf(beds, 'bed')} in ${countOf(rooms.length, 'room')}.`;
});

const remedy = computed(() =>
  [failure.value?.option, ...settingsNamedIn(failure.value?.remedy ?? '')].find(isSetting),
);
const isTable = computed(() => understood.value?.source?.format !== 'json');
const columns = computed(() => understood.value?.columns ?? []);
const unused = computed(() => columns.value.filter(({ role }) => role === 'ignore').length);

function showFailure(): void {
  const note = document.querySelector('main .notice.bad');
  note?.closest('details')?.setAttribute('open', '');
  note?.scrollIntoView({ block: 'center' });
}
</script>

<template>
  <div class="stack loose" :aria-busy="isReading">
    <StepHeading title="Check how the answers were read">
      <span role="status">{{
        attempt === null
          ? 'Reading…'
          : (totals ?? 'Something needs your attention before rooms can be assigned. It is marked in red.')
      }}</span>
    </StepHeading>

    <template v-if="attempt">
      <FailureNote v-if="failure && failureSection === 'top'" :failure="failure">
        <SettingField v-if="remedy" :key="remedy" :name="remedy" class="short" />
        <p v-else><button class="button" @click="step = 'Answers'">Back to the files</button></p>
      </FailureNote>

      <NameFixes v-if="understood?.names.length || input.fixes.length || (subject && isTable)" />

      <ReadingNotes />

      <details v-if="columns.length > 0" class="panel" :open="failureSection !== 'rooms'">
        <summary>
          <h3>Columns</h3>
          <span class="quiet">{{ columns.length - unused }} used, {{ unused }} ignored</span>
        </summary>
        <ColumnTable
          setting="columns"
          :columns="columns"
          :failure="failureSection === 'columns' ? failure : undefined"
        />
      </details>

      <RoomEditor v-if="isTable" />

      <details v-if="isTable" class="panel">
        <summary>
          <h3>Settings</h3>
          <span class="quiet">points for each choice, repeated answers, file layout</span>
        </summary>
        <div class="stack loose">
          <section v-for="(names, title) in SETTING_GROUPS" :key="title" class="stack">
            <h4 class="group">{{ title }}</h4>
            <div class="tiles">
              <div v-for="name in names" :key="name" class="stack">
                <SettingField :name="name" />
                <p v-if="failure?.option === name" class="notice bad">
                  {{ asSentence(inPageWords(failure).problem) }}.
                </p>
              </div>
            </div>
          </section>
        </div>
      </details>

      <p class="row onward">
        <button class="button primary large" :disabled="subject === null" @click="step = 'Assign'">
          Next: choose how to assign
        </button>
        <span v-if="isReading" class="quiet">Reading…</span>
        <button v-else-if="failure" class="link" @click="showFailure">Show what needs attention</button>
      </p>
    </template>
  </div>
</template>

<style scoped>
:deep(summary h3) {
  display: inline;
}

/* Keeps a focused control clear of the bars at the top and the bottom. */
:deep(:is(input, select, button, summary)) {
  scroll-margin: 80px;
}
.group {
  padding-top: 12px;
  border-top: 1px solid var(--vp-c-divider);
  color: var(--vp-c-brand-1);
}
.onward {
  border-top: 1px solid var(--vp-c-divider);
  position: sticky;
  bottom: 0;

  padding: 10px 0;
  background: var(--vp-c-bg);
}
</style>
