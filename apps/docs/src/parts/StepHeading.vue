<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <div>
    <h2 tabindex="-1">{{ title }}</h2>
    <p class="lead"><slot /></p>
  </div>
</template>

<style scoped>
.lead {
  margin-top: 6px;
  color: var(--vp-c-text-2);
}
</style>
