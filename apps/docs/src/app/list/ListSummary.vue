<script setup lang="ts">
import { countOf, formatNumber } from '@roommatch/core/toolkit';
import { describeGap } from '@roommatch/io';
import { computed } from 'vue';
import type { Verdict } from '../../list/claims.js';
import { formatChange } from '../../list/effect.js';
import PagedItems from '../../parts/PagedItems.vue';
import { nameMethod } from '../../solving/goals.js';
import { previousVerdict } from '../../state/board.js';
import { assign, canRun, measure, pins } from '../../state/runs.js';
import { step } from '../../state/work.js';

const props = defineProps<{ verdict: Verdict }>();

function figuresOf({
  checked: { welfare, summary, blocking },
}: Verdict): { label: string; value: number; asked?: number }[] {
  const { roommates, rooms } = summary;
  return [
    { label: 'welfare: points for granted wishes', value: welfare },
    { label: 'share with someone they asked for', value: roommates.anyChoice, asked: roommates.asked },
    { label: 'have their first choice of room', value: rooms.firstChoice, asked: rooms.asked },
    {
      label: blocking['2ps'] === 1 ? 'pair would like to swap' : 'pairs would like to swap',
      value: blocking['2ps'],
    },
  ];
}

const figures = computed(() => {
  const before = figuresOf(previousVerdict.value ?? props.verdict);
  return figuresOf(props.verdict)
    .map((figure, index) => ({
      ...figure,
      change: figure.value === before[index].value ? '' : formatChange(before[index].value, figure.value),
    }))
    .filter(({ asked }) => asked !== 0);
});

const standing = computed(() => {
  const { checked, result, origin } = props.verdict;
  const author = {
    solved: `Made by ${nameMethod(result)}`,
    edited: 'Edited by hand',
    outdated: 'Made before your latest changes',
  }[origin];
  if (!checked.valid)
    return `${author}. ${countOf(checked.violations.length, 'rule is', 'rules are')} broken.`;
  const goal =
    result.stability === '2ps' || result.objective === 'friends' || result.changes
      ? ' for what you asked'
      : '';
  const gap =
    result.upperBound === null
      ? ''
      : ` Welfare is ${describeGap(checked.welfare, result.upperBound)}${goal}.`;
  return `${author}. All rules are kept.${result.status === 'optimal' ? ` Proven the best possible${goal}.` : gap}`;
});

const isComplete = computed(() => ['optimal', 'feasible'].includes(props.verdict.result.status));
const remarks = computed(() => (props.verdict.origin === 'solved' ? props.verdict.result.warnings : []));

const isUnmeasured = computed(() => {
  const { result, checked, origin } = props.verdict;
  return result.upperBound === null && checked.valid && origin !== 'outdated';
});
</script>

<template>
  <section class="stack" aria-label="Summary">
    <div class="row spread">
      <div>
        <h2 tabindex="-1">Your room list</h2>
        <p :class="verdict.checked.valid ? 'sound' : 'broken'">
          {{ standing }}
          <button v-if="isUnmeasured" class="link" @click="measure">How far is it from the best?</button>
        </p>
      </div>
      <p class="row">
        <button v-if="pins.size > 0" class="button" :aria-disabled="!canRun" @click="assign()">
          Assign again, keeping {{ countOf(pins.size, 'pin') }}
        </button>
        <button class="button primary" @click="step = 'Download'">Next: download</button>
      </p>
    </div>
    <div v-if="verdict.origin === 'outdated'" class="notice row spread">
      <p>The answers or rooms have changed since this list was made. The figures below are up to date.</p>
      <button
        class="button"
        :aria-disabled="!canRun"
        @click="assign({ keep: 'current', mechanism: 'auto', order: undefined })"
      >
        Update it, moving as few people as possible
      </button>
    </div>
    <p v-if="!isComplete" class="notice">{{ verdict.description.headline }}</p>
    <p v-for="(remark, index) in remarks" :key="index" class="quiet">{{ remark }}</p>

    <ul class="figures">
      <li v-for="({ label, value, asked, change }, index) in figures" :key="index">
        <p>
          <strong>{{ formatNumber(value) }}</strong>
          <span v-if="asked !== undefined"> of {{ formatNumber(asked) }}</span>
          <span v-if="change" class="tag" title="Since the list before">{{ change }}</span>
        </p>
        <p class="quiet">{{ label }}</p>
      </li>
    </ul>

    <details>
      <summary>The full summary</summary>
      <p>{{ verdict.description.headline }}</p>
      <PagedItems v-slot="{ shown }" :items="verdict.description.details" :size="20">
        <ul class="bullets">
          <li v-for="(line, index) in shown" :key="index">{{ line }}</li>
        </ul>
      </PagedItems>
    </details>
    <details v-if="verdict.result.order">
      <summary>The draw, from seed {{ verdict.result.seed }}</summary>
      <ol class="draw" aria-label="Picking order">
        <li v-for="person in verdict.result.order" :key="person">{{ person }}</li>
      </ol>
    </details>
  </section>
</template>

<style scoped>
.sound {
  margin-top: 4px;
}
.broken {
  margin-top: 4px;
  color: var(--bad);
  font-weight: 600;
}
.figures {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
  gap: 10px;
}
.figures li {
  padding: 8px 14px 10px;
  border-radius: 12px;
  background: var(--vp-c-bg-soft);
}
.figures strong {
  font-size: 24px;
  font-weight: 650;
}
.figures .tag {
  margin-left: 8px;
}
.roommatch summary {
  padding: 0;
}
.draw {
  columns: 200px;
  list-style: decimal inside;
}
</style>
