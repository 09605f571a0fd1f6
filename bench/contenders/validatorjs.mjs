import Validator from 'validatorjs';

export const onlyChecks = true;

export const variants = {
  default({ rules }) {
    // It has no `nullable`: its rules skip null anyway.
    const own = { ...rules, bio: rules.bio.replace('nullable|', '') };
    return (input) => {
      const validator = new Validator(input, own);
      return validator.passes() ? input : Object.values(validator.errors.all());
    };
  },
};
