// The four jobs that every contender is timed on. A call gives the data without its undeclared
// keys, or one message for each bad field.

/** Inputs rotate and come from JSON.parse, as request bodies do, so that nothing is a constant. */
function inputs(make) {
  return Array.from({ length: 64 }, (_, n) => JSON.parse(JSON.stringify(make(n))));
}

const ROLES = ['admin', 'editor', 'viewer'];

function member(n) {
  return {
    name: `Member Called ${n}`,
    email: `member${n}@example.com`,
    password: `battery-staple-${n}`,
    age: 20 + n,
    role: ROLES[n % ROLES.length],
    newsletter: n % 2 === 1,
    zip: `${40000 + n}`,
    bio: n % 4 === 0 ? null : `Has read ${n} books since January.`,
    extra: n,
  };
}

function order(n) {
  const line = (_, at) => ({
    sku: `ITEM-${n}-${at}`,
    qty: (at % 7) + 1,
    price: at + 0.25,
    extra: at,
  });
  return {
    ref: `ref-${n}`,
    ship: { city: 'Bergen', street: `${n} Quay Street` },
    lines: Array.from({ length: 100 }, line),
  };
}

const signup = {
  name: 'required|string|min:2|max:50',
  email: 'required|email',
  password: 'required|string|min:8|max:72',
  age: 'required|integer|between:18,120',
  role: 'required|in:admin,editor,viewer',
  newsletter: 'required|boolean',
  zip: 'required|string|regex:/^[0-9]{5}$/',
  bio: 'nullable|string|max:200',
};

export const workloads = {
  signup: { schema: 'signup', rules: signup, inputs: inputs(member), errors: 0 },
  rejected: {
    schema: 'signup',
    rules: signup,
    inputs: inputs((n) => ({ ...member(n), email: `member${n}`, age: 7, role: 'root' })),
    errors: 3,
  },
  order: {
    schema: 'order',
    rules: {
      ref: 'required|string|max:32',
      ship: 'required|array',
      'ship.city': 'required|string|max:64',
      'ship.street': 'required|string|max:128',
      lines: 'required|list',
      'lines.*.sku': 'required|string|max:32',
      'lines.*.qty': 'required|integer|min:1',
      'lines.*.price': 'required|numeric|min:0',
    },
    inputs: inputs(order),
    errors: 0,
  },
  query: {
    schema: 'query',
    rules: {
      page: 'required|integer|min:1',
      size: 'required|integer|between:1,100',
      sort: 'required|in:name,date',
      q: 'required|string|max:64',
    },
    casts: { page: 'int', size: 'int' },
    inputs: inputs((n) => ({
      page: `${n + 1}`,
      size: '50',
      sort: n % 2 ? 'name' : 'date',
      q: `word ${n}`,
    })),
    errors: 0,
  },
};
