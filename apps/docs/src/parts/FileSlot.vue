<script setup lang="ts">
import { nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import { toFailure, type Failure } from '../work/failure.js';
import type { StoredFile } from '../work/model.js';
import { load } from '../work/transfer.js';
import FailureNote from './FailureNote.vue';
import FileButton from './FileButton.vue';
import LineIcon from './LineIcon.vue';

const props = defineProps<{
  title: string;
  hint: string;
  file: StoredFile | null;
  failure?: Failure;
  /** Names pasted text, as in "Pasted answers". */
  noun: string;
  /** Whether it is the main slot, which takes several files at once. */
  isMain?: boolean;
  /** A function rather than an event, so that a refusal that it throws is shown here. */
  add: (files: StoredFile[]) => void;
}>();
const emit = defineEmits<{ remove: [] }>();

const isOver = ref(false);
const pasted = ref<string | null>(null);
const refusal = shallowRef<Failure>();
const pasteBox = useTemplateRef<HTMLTextAreaElement>('pasteBox');

async function take(files: File[]): Promise<void> {
  isOver.value = false;
  try {
    refusal.value =
      files.length > 1 && !props.isMain
        ? { place: props.title, problem: 'this takes one file', remedy: 'Drop them one at a time.' }
        : undefined;
    if (refusal.value === undefined && files.length > 0) props.add(await Promise.all(files.map(load)));
  } catch (error) {
    refusal.value = toFailure(error);
  }
}

async function startPasting(): Promise<void> {
  pasted.value = '';
  await nextTick();
  pasteBox.value?.focus();
}

async function usePasted(): Promise<void> {
  await take([new File([pasted.value ?? ''], `Pasted ${props.noun}`)]);
  pasted.value = null;
}
</script>

<template>
  <section
    class="panel stack slot"
    :class="{ over: isOver, filled: file, main: isMain }"
    :aria-label="title"
    @dragover.prevent="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent.stop="take([...($event.dataTransfer?.files ?? [])])"
  >
    <div>
      <h3>{{ title }} <slot name="tag" /></h3>
      <p class="quiet">{{ hint }}</p>
    </div>
    <p v-if="file" class="row">
      <LineIcon :name="failure ? 'cross' : 'tick'" :class="failure ? 'wrong' : 'right'" />
      <strong class="name">{{ file.name }}</strong>
      <button class="link" :aria-label="`Remove ${file.name}`" @click="emit('remove')">Remove</button>
    </p>
    <FailureNote v-if="refusal" :failure="refusal" />
    <FailureNote v-else-if="failure" :failure="failure" />
    <form v-if="pasted !== null" class="stack" @submit.prevent="usePasted">
      <label class="field">
        <span>Copy the cells in your spreadsheet, headings too, and paste them here</span>
        <textarea ref="pasteBox" v-model="pasted" rows="6" wrap="off" spellcheck="false" required />
      </label>
      <p class="row">
        <button class="button primary">Use this table</button>
        <button class="button" type="button" @click="pasted = null">Cancel</button>
      </p>
    </form>
    <p v-else class="row">
      <FileButton :class="{ primary: isMain && !file }" :multiple="isMain" @pick="take">
        <LineIcon name="upload" /> {{ file ? 'Choose another file' : 'Choose a file' }}
      </FileButton>
      <button class="button" @click="startPasting">Paste a table</button>
      <span class="quiet drop">or drop a file here</span>
    </p>
  </section>
</template>

<style scoped>
.panel.slot {
  border: 2px dashed var(--vp-c-border);
}
.panel.slot.main {
  padding-block: 28px;
}
.panel.slot.filled {
  border: 2px solid var(--vp-c-divider);
}
.panel.slot.over {
  border-color: var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}
.name {
  overflow-wrap: anywhere;
}
.right {
  color: var(--good);
}
.wrong {
  color: var(--bad);
}
@media (hover: none) {
  .drop {
    display: none;
  }
}
</style>
