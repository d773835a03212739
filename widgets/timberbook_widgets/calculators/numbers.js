// Reading and printing numbers and symbols: the twin of engine/numbers.py and engine/symbols.py.

class InputError extends Error {
  constructor(problem, name = null) {
    super(name ? `${name}: ${problem}` : problem);
    Object.assign(this, { problem, input: name });
  }
}

/** A function that keeps its latest answers. Most labels and numbers are the same from one keystroke to the next. */
function remembering(compute) {
  const known = new Map();
  return (key) => {
    let answer = known.get(key);
    if (answer !== undefined) return answer;
    if (known.size > 2000) known.clear();
    known.set(key, (answer = compute(key)));
    return answer;
  };
}

function quoted(value) {
  const text = String(value).trim();
  return text.length <= 40 ? `"${text}"` : `"${text.slice(0, 40)}…"`;
}

function parseNumber(text, unit = "") {
  const [digits, typed] = splitUnit(text, unit);
  if (!digits) throw new InputError("enter a number");
  const grouped = PLAIN.test(digits) ? null : GROUPED.exec(digits);
  if (!grouped && !PLAIN.test(digits)) throw new InputError(`${quoted(text)} is not a number; write it like 6.3 or 6,3`);
  if (typed && normalUnit(typed) !== normalUnit(unit)) {
    throw new InputError(`must be a number ${unit ? `in ${unit}` : "without a unit"}, not in ${quoted(typed)}`);
  }
  return Number(grouped ? `${grouped[1].replaceAll(grouped[2], "")}.${grouped[3] || 0}` : digits.replace(",", "."));
}

function splitUnit(text, unit) {
  const cleaned = text.trim().replace(BLANKS, " ").replaceAll("\u2212", "-");
  if (unit && cleaned.endsWith(` ${unit}`)) return [cleaned.slice(0, -unit.length - 1), unit];
  const found = PLAIN.test(cleaned) ? null : WITH_UNIT.exec(cleaned);
  return found ? found.slice(1) : [cleaned, ""];
}

function normalUnit(unit) {
  const bare = unit.toLowerCase().replace(/[\s^*·⋅[\]()]/g, "").replace(/[²³⁴]/g, (power) => "²³⁴".indexOf(power) + 2);
  return Object.keys(SPELLINGS).find((key) => SPELLINGS[key].split(" ").includes(bare)) ?? bare;
}

const formatters = [];
const formatNumber = (value, digits = DIGITS) => (formatters[digits] ??= remembering((x) => rounded(x, digits)))(value);

function rounded(value, digits) {
  if (value === 0) return "0";
  value *= 1 + 1e-14;
  if (!Number.isFinite(value)) return "–";
  const trim = (text) => (text.includes(".") ? text.replace(/\.?0*$/, "") : text);
  const [mantissa, power] = value.toExponential(digits - 1).split("e");
  const exponent = Number(power);
  if (exponent > -5 && exponent < Math.max(7, digits)) return trim(value.toFixed(Math.max(0, digits - 1 - exponent)));
  return `${trim(mantissa)}e${exponent}`;
}

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#x27;" };
const escapeHtml = (text) => text.replace(/[&<>"']/g, (letter) => ENTITIES[letter]);

function markup(text, form = (base, subscript) => `<i>${base}</i><sub>${subscript}</sub>`) {
  return escapeHtml(text)
    .replace(POWER, (_, unit, power) => unit + "²³⁴"[power - 2])
    .replaceAll("m^0.5", "√m")
    .replace(SYMBOL, (_, before, name) => {
      const [base, ...subscripts] = name.split("_").map((part) => (typeof GREEK[part] === "string" ? GREEK[part] : part));
      return before + form(base, subscripts.join(","));
    });
}
