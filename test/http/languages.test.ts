import { configure, Validate } from '@scenegate/core';
import de from '@scenegate/core/locales/de';
import zhTW from '@scenegate/core/locales/zh-TW';
import { afterEach, describe, expect, test } from 'vitest';
import { frameworks, serve } from '../support/frameworks.js';

afterEach(() => configure({ translations: undefined }));

describe.each(['Express 5, qs, multer in memory', 'Koa 2, koa-body'])('%s', (name) => {
  const framework = frameworks[name];
  async function asker() {
    const send = await serve(framework, framework.validate({ city: 'required' }));
    return async (tags) => (await send('/', { headers: { 'accept-language': tags } })).body.msg;
  }

  test('a German client gets German only from an app that imported the pack', async () => {
    const ask = await asker();
    expect(await ask('de')).toBe('city is required.');
    configure({ translations: { de: { ...de, attributes: { city: 'Stadt' } } } });
    expect(await ask('de')).toBe('Stadt ist erforderlich.');
    expect(await ask('fr, de-CH;q=0.8, en;q=0.5')).toBe('Stadt ist erforderlich.');
    expect(await ask('en, de;q=0.5')).toBe('city is required.');
  });

  test('the closest tag wins', async () => {
    const ask = await asker();
    const regions = { 'pt-BR': { required: 'BR' }, 'pt-PT': { required: 'PT' } };
    configure({ translations: { 'zh-TW': zhTW, ...regions } });
    for (const tags of ['zh-Hant', 'zh-HK,zh;q=0.9', 'zh-TW,zh-CN;q=0.9'])
      expect(await ask(tags), tags).toBe('請填寫city。');
    for (const tags of ['zh-CN,zh-TW;q=0.9', 'zh', 'zh-SG'])
      expect(await ask(tags), tags).toBe('请填写city。');
    expect(await ask('pt-AO,pt-PT;q=0.9')).toBe('PT');
  });

  test("a condition leaves the fields that it does not read to the scene's later rules", async () => {
    class Search extends Validate {
      rules = { q: 'string' };
      sceneFind(scene) {
        scene.sometimes('q', 'required', (data) => data.has('ids')).append('ids', 'array');
      }
    }
    const send = await serve(framework, framework.validate(Search, 'find'));
    expect((await send('/?q=a&ids=1')).body).toEqual({ q: 'a', ids: ['1'] });
  });
});
