<script setup lang="ts">
import { computed } from 'vue';
import { inPageWords } from '../reading/wording.js';
import type { Failure } from '../work/failure.js';

const props = defineProps<{ failure: Failure }>();
const words = computed(() => inPageWords(props.failure));
</script>

<template>
  <div class="notice bad stack">
    <p role="alert">
      <strong>{{ words.place }}:</strong> {{ words.problem }}. {{ words.remedy }}
    </p>
    <slot />
  </div>
</template>
