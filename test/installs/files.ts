// File rules load `file-type` and `mime`, which are only published as ES modules.
import assert from 'node:assert/strict';
import { Validate } from '@scenegate/core';

const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
export const pixel = () => new File([new Uint8Array(Buffer.from(PIXEL, 'base64'))], 'dot.png');

export async function run() {
  const form = Validate.make({ photo: 'required|image|mimes:png|dimensions:width=1' });
  assert.equal((await form.checkAsync({ photo: pixel() })).photo.name, 'dot.png');
  const text = new File(['not a picture'], 'dot.png');
  const { errors } = await form.safeCheckAsync({ photo: text });
  assert.equal(errors?.first(), 'photo must be an image file.');
}
