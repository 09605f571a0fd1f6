import { configure, Validate } from '@scenegate/core';

const outcome = (result) => (result.success ? result.data : result.errors.all());

function asClass({ rules, casts }) {
  const validator = new (class extends Validate {
    rules = rules;
    casts = casts;
  })();
  return (input) => outcome(validator.safeCheck(input));
}

export const variants = {
  default: asClass,
  interpreter(workload) {
    configure({ codegen: false });
    return asClass(workload);
  },
  // A new object of rules on each call, as a literal in a handler is.
  make:
    ({ rules }) =>
    (input) =>
      Validate.make({ ...rules }).check(input),
  method({ rules }) {
    const view = new (class extends Validate {
      rules = { ...rules, id: 'required|integer' };
      sceneJoin(scene) {
        scene
          .only(['name', 'email', 'password', 'age', 'role', 'newsletter', 'zip', 'bio'])
          .append('name', 'not_in:root');
      }
    })().scene('join');
    return (input) => outcome(view.safeCheck(input));
  },
};
