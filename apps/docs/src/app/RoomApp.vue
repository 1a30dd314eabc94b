<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue';
import FailureNote from '../parts/FailureNote.vue';
import FileButton from '../parts/FileButton.vue';
import { dropFiles, openingFailure, openWork, saveWork } from '../state/files.js';
import { attempt, subject } from '../state/reading.js';
import { input, isUnsaved, list, replaceWork, step, STEPS } from '../state/work.js';
import { EMPTY_WORK } from '../work/model.js';
import AnswersStep from './AnswersStep.vue';
import AssignStep from './assign/AssignStep.vue';
import CheckStep from './check/CheckStep.vue';
import DownloadStep from './DownloadStep.vue';
import ListStep from './list/ListStep.vue';

const page = useTemplateRef<HTMLElement>('page');

function isOpen(name: (typeof STEPS)[number]): boolean {
  if (name === 'Answers') return true;
  if (name === 'Check') return input.value.responses !== null;
  return subject.value !== null && (name === 'Assign' || list.value !== null);
}

// Saved work opens at its room list, which cannot be shown if its files no longer read.
watch(attempt, (latest) => {
  if (latest?.failure !== undefined && !isOpen(step.value)) step.value = 'Check';
});

watch(step, async () => {
  openingFailure.value = undefined;
  await nextTick();
  scrollTo(0, 0);
  page.value?.querySelector('h2')?.focus({ preventScroll: true });
});

/** A file that misses its box must not make the browser leave the page. */
function onDrop({ dataTransfer }: DragEvent): void {
  const files = [...(dataTransfer?.files ?? [])];
  if (files.length > 0 && step.value === 'Answers') void dropFiles(files);
}
</script>

<template>
  <main ref="page" class="roommatch page" @dragover.prevent @drop.prevent="onDrop">
    <h1 class="visually-hidden">Assign rooms</h1>
    <header class="row spread">
      <nav aria-label="Steps">
        <ol class="steps">
          <li v-for="(name, index) in STEPS" :key="name">
            <button
              :disabled="!isOpen(name)"
              :aria-current="name === step ? 'step' : undefined"
              @click="step = name"
            >
              <span class="number" aria-hidden="true">{{ index + 1 }}</span> {{ name }}
            </button>
          </li>
        </ol>
      </nav>
      <p class="row">
        <button v-if="input !== EMPTY_WORK.input" class="button" @click="saveWork">
          Save work <span v-if="isUnsaved" class="unsaved" title="There are unsaved changes" />
        </button>
        <FileButton @pick="openWork">Open saved work</FileButton>
        <button v-if="input !== EMPTY_WORK.input" class="button" @click="replaceWork(EMPTY_WORK)">
          Start over
        </button>
      </p>
    </header>
    <FailureNote v-if="openingFailure" :failure="openingFailure" />

    <AnswersStep v-if="step === 'Answers'" class="narrow" />
    <CheckStep v-else-if="step === 'Check'" class="narrow" />
    <p v-else-if="subject === null" role="status">Reading your files…</p>
    <AssignStep v-else-if="step === 'Assign'" class="narrow" />
    <ListStep v-else-if="step === 'Room list'" />
    <DownloadStep v-else class="narrow" />
  </main>
</template>

<style scoped>
.page {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 22px;
  min-height: 80vh;
  max-width: 1240px;
  margin: 0 auto;
  padding: 16px clamp(16px, 3vw, 32px) 80px;
}
header {
  padding-bottom: 14px;
  border-bottom: 1px solid var(--vp-c-divider);
}
.narrow {
  justify-self: center;
  width: min(100%, 900px);
}
.steps {
  display: flex;
  gap: 2px;
}
.steps button {
  display: flex;
  align-items: center;
  gap: 7px;
  padding: 6px 12px 6px 8px;
  border-radius: 20px;
  font-size: 15px;
  font-weight: 550;
  white-space: nowrap;
}
.steps button:disabled {
  color: var(--vp-c-text-3);
  cursor: default;
}
.steps [aria-current] {
  background: var(--vp-c-brand-soft);
  color: var(--vp-c-brand-1);
}
.number {
  width: 24px;
  border-radius: 50%;
  background: var(--vp-c-default-soft);
  font-size: 13px;
  line-height: 24px;
}
[aria-current] .number {
  background: var(--vp-c-brand-3);
  color: #fff;
}
.unsaved {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: var(--caution);
}
@media (max-width: 640px) {
  nav,
  .steps li {
    flex: 1 1 100%;
    min-width: 0;
  }
  .steps button {
    flex-direction: column;
    gap: 2px;
    width: 100%;
    padding: 6px 0;
    border-radius: 10px;
    font-size: 12px;
  }
  .page header :deep(.button) {
    min-height: 34px;
    padding-inline: 8px;
    font-size: 12.5px;
  }
}
</style>
