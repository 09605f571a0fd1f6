<script setup lang="ts">
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorView, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { minimalSetup } from 'codemirror';
import { onMounted, onUnmounted, ref, watch } from 'vue';

const props = defineProps<{ label: string; readonly?: boolean }>();
const text = defineModel<string>({ required: true });
const box = ref<HTMLElement>();
let view: EditorView | undefined;

onMounted(() => {
  view = new EditorView({
    parent: box.value,
    doc: text.value,
    extensions: [
      minimalSetup,
      lineNumbers(),
      javascriptLanguage.configure({ top: 'SingleExpression' }),
      syntaxHighlighting(classHighlighter),
      EditorView.lineWrapping,
      EditorView.editable.of(!props.readonly),
      EditorView.contentAttributes.of({ 'aria-label': props.label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) text.value = state.doc.toString();
      }),
    ],
  });
});
onUnmounted(() => view?.destroy());

watch(text, (insert) => {
  if (view && insert !== view.state.doc.toString()) {
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
  }
});
</script>

<template>
  <div ref="box" class="editor"></div>
</template>
