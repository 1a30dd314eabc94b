<script setup lang="ts">
import { mechanisms } from '@roommatch/solve';
import { computed } from 'vue';
import { valueOf } from '../../parts/fields.js';
import { GOALS, technicalName } from '../../solving/goals.js';
import { changeMethod, method } from '../../state/work.js';
import type { Method } from '../../work/model.js';
import SeedField from './SeedField.vue';

/** Options that some mechanisms take, each of which is off or has this one value. */
const SWITCHES = [
  { option: 'stability', value: '2ps', label: 'Nobody may want to swap' },
  { option: 'objective', value: 'friends', label: 'First, leave out as few as possible' },
  { option: 'order', value: 'lottery', label: 'Draw the picking order by lottery, not from the file' },
] as const;

const chosen = computed(() => mechanisms.find(({ name }) => name === method.value.mechanism));
const switches = computed(() => SWITCHES.filter(({ option }) => chosen.value?.options.includes(option)));
const startsOpen = !GOALS.some(({ aim }) => technicalName(aim) === technicalName(method.value));

const timeLimit = computed({
  get: () => method.value.timeLimit ?? '',
  set: (typed) => {
    changeMethod({ timeLimit: typed === '' ? undefined : typed });
  },
});

function setMechanism(mechanism: string): void {
  changeMethod({ mechanism, stability: undefined, objective: undefined, order: undefined });
}
</script>

<template>
  <details class="panel" :open="startsOpen">
    <summary>More options <span class="quiet">every mechanism, time limit, solver</span></summary>
    <div class="stack">
      <label class="field">
        <span>Mechanism</span>
        <select :value="method.mechanism" @change="setMechanism(valueOf($event))">
          <option v-for="{ name, summary } in mechanisms" :key="name" :value="name">
            {{ name }}: {{ summary }}
          </option>
        </select>
      </label>
      <label v-for="{ option, value, label } in switches" :key="option">
        <input
          type="checkbox"
          :checked="method[option] === value"
          @change="changeMethod({ [option]: method[option] === value ? undefined : value })"
        />
        {{ label }}
      </label>
      <div class="tiles">
        <label class="field">
          <span>Time limit, in seconds</span>
          <input v-model.lazy="timeLimit" type="number" min="0" step="any" placeholder="None" />
          <span class="quiet">With one, the result can depend on the speed of your device.</span>
        </label>
        <label class="field">
          <span>Solver for proofs</span>
          <select
            :value="method.engine"
            @change="changeMethod({ engine: valueOf($event) as Method['engine'] })"
          >
            <option value="auto">Automatic</option>
            <option value="glpk">GLPK</option>
            <option value="highs">HiGHS</option>
          </select>
        </label>
        <SeedField v-if="method.order !== 'lottery'" label="Seed"
          >Another seed may find another list.</SeedField
        >
      </div>
    </div>
  </details>
</template>
