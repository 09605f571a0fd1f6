import { configure, Validate } from '@scenegate/core';

const outcome = (result) => (result.success ? result.data : result.errors.all());

function callOf(Class) {
  const validator = new Class();
  return (input) => outcome(validator.safeCheck(input));
}

function asClass({ rules, casts, defaults, preprocessors, filters }) {
  return callOf(
    class extends Validate {
      rules = rules;
      casts = casts;
      defaults = defaults;
      preprocessors = preprocessors;
      filters = filters;
    },
  );
}

export const variants = {
  default: asClass,
  define: ({ rules, casts, defaults, preprocessors, filters }) =>
    callOf(Validate.define({ rules, casts, defaults, preprocessors, filters })),
  interpreter(workload) {
    configure({ codegen: false });
    return asClass(workload);
  },
  // A new object of rules on each call, as a literal in a handler is.
  make:
    ({ rules }) =>
    (input) =>
      outcome(Validate.make({ ...rules }).safeCheck(input)),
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
