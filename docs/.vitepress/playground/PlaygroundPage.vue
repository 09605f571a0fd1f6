<script setup lang="ts">
// biome-ignore-all lint/correctness/noUnusedImports: the template uses them.
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them.
import { computed, onMounted, onUnmounted, reactive, ref, shallowRef, watch } from 'vue';
import CodeEditor from './CodeEditor.vue';
import { Checker } from './checker.js';
import { EXAMPLES } from './examples.js';
import type { Outcome } from './outcome.js';
import { fromHash, MAX_LINK, type State, toHash } from './state.js';
import './playground.css';

const TITLES: Record<Outcome['kind'], string> = {
  output: 'Passed',
  errors: 'Refused',
  mistake: 'Mistake in the definition',
  unreadable: 'Cannot be read',
  stopped: 'Stopped',
};

const state = reactive({ ...EXAMPLES['Sign-up'] });
const outcome = shallowRef<Outcome>();
const knownScenes = shallowRef<readonly string[]>([]);
const isStale = ref(false);
const notice = ref('');
// A scene that the definition lacks stays in the list, beside the mistake that names it.
const scenes = computed(() => [...new Set([...knownScenes.value, state.scene])].filter(Boolean));

let checker: Checker | undefined;
let pause: number | undefined;

const load = (given: State) => Object.assign(state, given);
const isShown = (example: State) => toHash(example) === toHash(state);

function readLink(): void {
  if (location.hash.length > MAX_LINK) notice.value = 'This link is too long to be opened.';
  else load(fromHash(location.hash) ?? EXAMPLES['Sign-up']);
}

function writeLink(): void {
  const hash = toHash(state);
  const fits = hash.length <= MAX_LINK;
  notice.value = fits ? '' : 'This is too long for a link, so the address does not hold it.';
  history.replaceState(history.state, '', fits ? hash : location.pathname);
}

watch(state, () => {
  isStale.value = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    writeLink();
    checker?.check({ ...state });
  }, 150);
});

onMounted(() => {
  checker = new Checker((result) => {
    outcome.value = result;
    isStale.value = false;
    knownScenes.value = result.scenes ?? knownScenes.value;
  });
  readLink();
  checker.check({ ...state });
  addEventListener('hashchange', readLink);
});

onUnmounted(() => {
  clearTimeout(pause);
  checker?.close();
  removeEventListener('hashchange', readLink);
});
</script>

<template>
  <main class="playground">
    <header>
      <div>
        <h1>Playground</h1>
        <p>The library runs in your browser. The address holds what you type, so you can share it.</p>
      </div>
      <div class="examples" role="group" aria-label="Examples">
        <button
          v-for="(example, name) in EXAMPLES"
          :key="name"
          type="button"
          :aria-pressed="isShown(example)"
          @click="load(example)"
        >
          {{ name }}
        </button>
      </div>
    </header>
    <p v-if="notice" class="notice" role="alert">{{ notice }}</p>

    <div class="panes">
      <section class="pane definition">
        <div class="bar">
          <h2>Definition</h2>
          <code>Validate.define(…)</code>
        </div>
        <CodeEditor v-model="state.definition" label="Definition" />
      </section>

      <section class="pane">
        <div class="bar">
          <h2>Input</h2>
          <div>
            <label for="scene">Scene</label>
            <select id="scene" v-model="state.scene">
              <option value="">none: all fields</option>
              <option v-for="name in scenes" :key="name" :value="name">{{ name }}</option>
            </select>
          </div>
        </div>
        <CodeEditor v-model="state.input" label="Input" />
      </section>

      <section class="pane result" :data-kind="outcome?.kind" aria-label="Result" :aria-busy="isStale">
        <div class="bar">
          <h2>Result</h2>
          <span class="verdict" role="status">{{ outcome ? TITLES[outcome.kind] : 'Loading' }}</span>
        </div>
        <p v-for="warning in outcome?.warnings" :key="warning" class="notice">{{ warning }}</p>
        <CodeEditor v-if="outcome?.kind === 'output'" :model-value="outcome.text" label="Output" readonly />
        <table v-else-if="outcome?.issues">
          <thead>
            <tr><th>Field</th><th>Rule</th><th>Message</th></tr>
          </thead>
          <tbody>
            <tr v-for="(issue, index) in outcome.issues" :key="index">
              <td><code>{{ issue.field }}</code></td>
              <td><code>{{ issue.rule }}</code></td>
              <td>{{ issue.message }}</td>
            </tr>
          </tbody>
        </table>
        <p v-else-if="outcome" class="reason">{{ outcome.text }}</p>
      </section>
    </div>
  </main>
</template>
