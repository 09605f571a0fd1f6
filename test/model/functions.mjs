// The users' functions of the generated programs. None that changes a value can run twice unnoticed,
// and each that gets a list or an object changes it in place.

export const isContainer = (value) => typeof value === 'object' && value !== null;
export const isObject = (value) => isContainer(value) && !Array.isArray(value);
export const isBlank = (value) => typeof value === 'string' && value.trim() === '';
export const isWhole = (value) => !isContainer(value) && /^\d+$/.test(value);

const onNumber = (change) => (value) => (isWhole(value) ? change(Number(value)) : value);
const onText = (change) => (value) =>
  typeof value === 'string' && !isBlank(value) ? change(value) : value;
const onRows = (change) => (value) => (Array.isArray(value) ? change(value) : value);

function multiply(row) {
  if (isObject(row) && isWhole(row.n)) row.n *= 100;
  return row;
}

export const PREPROCESSORS = {
  plus: onNumber((number) => number + 1),
  triple: onNumber((number) => number * 3),
  prefix: onText((text) => `p${text}`),
  reverse: onRows((rows) => rows.reverse()),
};

/** Each gives `undefined` for a value that it refuses. */
export const SCHEMAS = {
  double: (value) => (isWhole(value) && Number(value) !== 13 ? value * 2 : undefined),
  shout: (value) => (value === 'bad' ? undefined : onText((text) => `${text}!`)(value)),
  stamp(value) {
    if (!isObject(value)) return undefined;
    delete value.x;
    return Object.assign(value, { stamps: (value.stamps ?? 0) + 1 });
  },
};

const rank = (row) => Number(row?.n ?? 0);

/** `members` are the keys of a row that the filter's own validator declares. */
export const FILTERS = {
  hundred: onNumber((number) => number * 100),
  suffix: onText((text) => `${text}#`),
  price: multiply,
  prices: onRows((rows) => rows.filter(isObject).map(multiply)),
  sort: onRows((rows) => rows.sort((a, b) => rank(b) - rank(a)).filter(isObject)),
  drop: onRows((rows) => rows.filter((row) => isObject(row) && row.k !== 'y')),
  copy: onRows((rows) => rows.filter(isObject).map((row) => ({ ...row, copied: true }))),
  rebuild: (value, members) =>
    onRows((rows) =>
      rows
        .filter(isObject)
        .map((row) =>
          Object.fromEntries(Object.entries(row).filter(([key]) => members.includes(key))),
        )
        .reverse(),
    )(value),
};

export const CASTS = {
  box: (value) => (isBlank(value) ? value : `<${value}>`),
  flip: onRows((rows) => rows.filter(isObject).reverse()),
};

export function accepts(value) {
  if (Array.isArray(value)) return value.length !== 3;
  if (isObject(value)) return !(value.k === 'x' && value.x === '9');
  return !['bad', '13', 13].includes(value);
}

/** Strict converts a boolean, so a condition written for it need know only `true`. */
export const isOn = (data, dialect) =>
  dialect === 'strict' ? data.on === true : [true, 1, '1'].includes(data.on);
