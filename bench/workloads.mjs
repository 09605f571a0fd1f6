// The six jobs that every contender is timed on. A call gives the data without its undeclared
// keys, or one message for each bad field. `changes` gives what else differs in the output, and
// each of `flaws`, laid over a good input, must be refused.

/** Inputs rotate and come from JSON.parse, as request bodies do, so that nothing is a constant. */
export function inputs(make) {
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

function booking(n) {
  return {
    room: `9b1d6a70-2c3e-4f58-8a41-5e7c90d2b3${10 + n}`,
    guest: ` Visitor ${n} `,
    email: `Visitor${n}@example.com`,
    site: n % 2 ? `https://example.com/people/${n}` : null,
    from: `2032-05-${10 + (n % 9)}`,
    to: `2032-06-${10 + (n % 9)}`,
    guests: n % 3 ? 1 + (n % 8) : undefined,
    code: `AUTUMN${10 + n}`,
    extra: n,
  };
}

function flat(n) {
  return {
    number: n,
    negNumber: -1 - n,
    maxNumber: 1e300,
    string: `word ${n}`,
    longString: `${n} more words `.repeat(80),
    boolean: n % 2 === 1,
    deeplyNested: { foo: `inner ${n}`, num: n, bool: true },
    extra: n,
  };
}

const each = (values) => Object.entries(values).map(([key, value]) => ({ [key]: value }));

export const workloads = {
  signup: {
    schema: 'signup',
    rules: signup,
    inputs: inputs(member),
    flaws: each({
      name: 'a',
      email: 'a',
      password: 'a',
      age: 20.5,
      role: 'a',
      newsletter: 'a',
      zip: 'a',
      bio: 'a'.repeat(201),
    }),
  },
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
    flaws: [...each({ ref: '', ship: {}, lines: [] }), { lines: [{ sku: 'a', qty: 0, price: 1 }] }],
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
    changes: ({ page, size }) => ({ page: Number(page), size: Number(size) }),
    flaws: each({ page: '1.5', size: '101', sort: 'a', q: '' }),
  },
  booking: {
    schema: 'booking',
    rules: {
      room: 'required|uuid',
      guest: 'required|string|max:50',
      email: 'required|email',
      site: 'nullable|url',
      from: 'required|date_format:Y-m-d',
      to: 'required|date_format:Y-m-d|after:from',
      guests: 'required|integer|between:1,8',
      code: ['required|string|max:16', (_field, code) => code.length % 2 === 0],
    },
    defaults: { guests: 1 },
    preprocessors: { guest: 'trim' },
    filters: { email: 'strtolower' },
    inputs: inputs(booking),
    changes: ({ guest, email, guests = 1 }) => ({
      guest: guest.trim(),
      email: email.toLowerCase(),
      guests,
    }),
    flaws: each({
      room: 'a',
      guest: ' ',
      email: 'a',
      site: 'a',
      from: '2031-13-01',
      to: '2030-01-01',
      guests: 9,
      code: 'odd',
    }),
  },
  flat: {
    schema: 'flat',
    rules: {
      number: 'required|numeric:strict',
      negNumber: 'required|numeric:strict',
      maxNumber: 'required|numeric:strict',
      string: 'required|string',
      longString: 'required|string',
      boolean: 'required|boolean:strict',
      'deeplyNested.foo': 'required|string',
      'deeplyNested.num': 'required|numeric:strict',
      'deeplyNested.bool': 'required|boolean:strict',
    },
    inputs: inputs(flat),
    flaws: each({ number: '1', string: 1, boolean: 1, deeplyNested: {} }),
  },
};
