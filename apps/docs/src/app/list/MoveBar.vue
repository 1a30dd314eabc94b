<script setup lang="ts">
import LineIcon from '../../parts/LineIcon.vue';
import { moving, news, retrace } from '../../state/board.js';

defineEmits<{ cancel: [] }>();
</script>

<template>
  <div class="bar" :class="{ shown: moving !== null || news }">
    <div role="status" aria-label="Latest change">
      <p v-if="moving !== null">
        <strong>Moving {{ moving }}.</strong> Choose someone to swap with, or an empty bed.
      </p>
      <p v-if="news" :class="{ broken: news.breaksRule }">{{ news.text }}</p>
    </div>
    <button v-if="moving !== null" class="button" @click="$emit('cancel')">Cancel</button>
    <div v-else-if="news" class="actions">
      <button v-if="news.isUndoable" class="button" aria-label="Undo this change" @click="retrace('undo')">
        Undo</button
      ><button class="button" aria-label="Dismiss" @click="news = null">
        <LineIcon name="cross" />
      </button>
    </div>
  </div>
</template>

<style scoped>
/* It floats, so that nothing shifts under the pointer in mid-drag, and lets drops through to the beds below. */
.bar {
  position: fixed;
  z-index: 24;
  inset: auto 12px 12px;
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: 14px;
  width: fit-content;
  max-width: min(640px, 100% - 24px);
  margin: auto;
  pointer-events: none;
}
.shown {
  padding: 10px 10px 10px 16px;
  border: 1px solid var(--vp-c-brand-1);
  border-radius: 12px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-3);
}
.actions {
  display: flex;
  gap: 6px;
}
@media (max-width: 640px) {
  .bar {
    font-size: 13px;
  }
  .actions {
    flex-direction: column-reverse;
  }
}
.button {
  flex: none;
  pointer-events: auto;
}
.broken {
  color: var(--bad);
}
</style>
