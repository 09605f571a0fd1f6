import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import { searchWords } from './search-words.js';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app, siteData }) {
    const miniSearch = { searchOptions: { tokenize: searchWords, combineWith: 'AND' } };
    const { themeConfig } = siteData.value;
    const search = { provider: 'local', options: { ...themeConfig.search.options, miniSearch } };
    siteData.value = { ...siteData.value, themeConfig: { ...themeConfig, search } };

    app.component(
      'Playground',
      defineAsyncComponent(() => import('../playground/PlaygroundPage.vue')),
    );
  },
} satisfies Theme;
