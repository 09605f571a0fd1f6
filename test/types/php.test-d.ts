import { configure, ValidateCollection, ValidateException, Validator } from '@scenegate/core';
import de from '@scenegate/core/locales/de';

const data = new ValidateCollection({ shift: 'night' });
export const isNight: boolean = data.shift === 'night' && data.pop !== 1;
export const taken: unknown[] = [data.pull('a', 1), data.shift(), data.pop()];
data.pull = 'request';

Validator.make({}, {}).withException(ValidateException).withException(Error);
// @ts-expect-error: no error class
Validator.make({}, {}).withException(Date);

configure({
  translations: {
    de: { ...de, attributes: [], custom: { name: { max: { string: 'Zu lang.' } } } },
  },
});
// @ts-expect-error: a message is text
configure({ translations: { de: { required: 1 } } });
