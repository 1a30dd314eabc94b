<script setup lang="ts">
import { useTemplateRef } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ multiple?: boolean }>();
const emit = defineEmits<{ pick: [files: File[]] }>();
const picker = useTemplateRef<HTMLInputElement>('picker');

function onChange(): void {
  if (picker.value === null) return;
  const files = [...(picker.value.files ?? [])];
  // Otherwise the same file, once corrected, could not be chosen again.
  picker.value.value = '';
  if (files.length > 0) emit('pick', files);
}
</script>

<template>
  <button class="button" v-bind="$attrs" @click="picker?.click()"><slot /></button>
  <input ref="picker" type="file" :multiple="multiple" hidden @change="onChange" />
</template>
