<script setup lang="ts">
import { countOf } from '@roommatch/core/toolkit';
import { mechanisms } from '@roommatch/solve';
import { computed } from 'vue';
import StepHeading from '../../parts/StepHeading.vue';
import { GOALS, technicalName, type Aim } from '../../solving/goals.js';
import { unpinAll } from '../../state/board.js';
import { assign, canRun, pins, running } from '../../state/runs.js';
import { changeMethod, method } from '../../state/work.js';
import ComparePanel from './ComparePanel.vue';
import LateChanges from './LateChanges.vue';
import MoreOptions from './MoreOptions.vue';
import RunStatus from './RunStatus.vue';
import SeedField from './SeedField.vue';

const isStrategyProof = computed(
  () => mechanisms.find(({ name }) => name === method.value.mechanism)?.strategyProof,
);

function choose({ mechanism, stability, objective, order }: Aim): void {
  changeMethod({ mechanism, stability, objective, order });
}
</script>

<template>
  <div class="stack loose">
    <StepHeading title="What matters most?"
      >Every choice keeps your rules, and you can come back and try another.</StepHeading
    >

    <fieldset class="stack" :disabled="running !== null">
      <div class="goals" role="radiogroup" aria-label="What matters most">
        <label v-for="{ title, text, aim } in GOALS" :key="title" class="panel goal">
          <input
            type="radio"
            name="goal"
            :checked="technicalName(aim) === technicalName(method)"
            @change="choose(aim)"
          />
          <span>
            <strong>{{ title }}</strong> <code class="tag">{{ technicalName(aim) }}</code>
          </span>
          <span class="quiet">{{ text }}</span>
        </label>
      </div>
      <SeedField v-if="method.order === 'lottery'" class="panel" label="Seed of the lottery">
        The same seed and files always give the same draw. Announce the seed beforehand, or let someone else
        pick it, to show that the draw was not rigged.
      </SeedField>
      <p v-if="isStrategyProof === false" class="quiet">
        This method is not strategy-proof: someone who knew the others’ answers could gain by misreporting
        their own. In the fair lottery nobody can.
      </p>
      <LateChanges />
      <MoreOptions />
    </fieldset>

    <div class="stack">
      <p class="row">
        <button class="button primary large" :aria-disabled="!canRun" @click="assign()">Assign rooms</button>
        <span v-if="pins.size > 0" class="quiet">
          {{ countOf(pins.size, 'pinned person stays', 'pinned people stay') }} in place.
          <button class="link" :disabled="running !== null" @click="unpinAll">Unpin everyone</button>
        </span>
      </p>
      <RunStatus task="assign" />
    </div>

    <ComparePanel />
  </div>
</template>

<style scoped>
.goals {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
  gap: 10px;
}
.goal:first-child {
  grid-column: 1 / -1;
}
.panel.goal {
  padding-block: 12px;
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-content: start;
  align-items: baseline;
  gap: 4px 10px;
  cursor: pointer;
}
.goal .quiet {
  grid-column: 2;
}
.panel.goal:has(:checked) {
  border-color: var(--vp-c-brand-1);
  box-shadow: 0 0 0 1px var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}
</style>
