const EMAIL = /^[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+$/i;
const ZIP = /^[0-9]{5}$/;

const isText = (value, least, most) =>
  typeof value === 'string' && value.length >= least && value.length <= most;
const isWhole = (value, least, most = Infinity) =>
  Number.isInteger(value) && value >= least && value <= most;

const checks = {
  signup({ name, email, password, age, role, newsletter, zip, bio }) {
    const errors = [];
    if (!isText(name, 2, 50)) errors.push('Bad name.');
    if (typeof email !== 'string' || !EMAIL.test(email)) errors.push('Bad email.');
    if (!isText(password, 8, 72)) errors.push('Bad password.');
    if (!isWhole(age, 18, 120)) errors.push('Bad age.');
    if (role !== 'admin' && role !== 'editor' && role !== 'viewer') errors.push('Bad role.');
    if (typeof newsletter !== 'boolean') errors.push('Bad newsletter.');
    if (typeof zip !== 'string' || !ZIP.test(zip)) errors.push('Bad zip.');
    if (bio !== null && bio !== undefined && !isText(bio, 0, 200)) errors.push('Bad bio.');
    return errors.length > 0 ? errors : { name, email, password, age, role, newsletter, zip, bio };
  },
  order({ ref, ship, lines }) {
    const errors = [];
    if (!isText(ref, 1, 32)) errors.push('Bad ref.');
    if (!isText(ship?.city, 1, 64) || !isText(ship.street, 1, 128)) errors.push('Bad address.');
    if (!Array.isArray(lines) || lines.length === 0) return [...errors, 'Bad lines.'];
    const kept = lines.map(({ sku, qty, price }) => {
      if (!isText(sku, 1, 32) || !isWhole(qty, 1) || !(Number.isFinite(price) && price >= 0))
        errors.push('Bad line.');
      return { sku, qty, price };
    });
    return errors.length > 0
      ? errors
      : { ref, ship: { city: ship.city, street: ship.street }, lines: kept };
  },
  query(input) {
    const { sort, q } = input;
    const page = Number(input.page);
    const size = Number(input.size);
    const isValid =
      isWhole(page, 1) && isWhole(size, 1, 100) && (sort === 'name' || sort === 'date');
    return isValid && isText(q, 1, 64) ? { page, size, sort, q } : ['Bad query.'];
  },
};

export const variants = { default: ({ schema }) => checks[schema] };
