// From typed texts to a result: the twin of engine/inputs.py, engine/run.py and panels.py.

function loadModel(compiled) {
  const model = compiled(LIBRARY);
  const closures = [];
  model.needs = (index) =>
    (closures[index] ??= new Set((model.formulas[index][1] ?? []).flatMap((used) => [used, ...model.needs(used)])));
  const followers = {};
  /** For each index, whether it is one of `changed` or needs one. */
  model.following = (changed) =>
    (followers[changed] ??= model.formulas.map((_, i) => changed.some((one) => one === i || model.needs(i).has(one))));
  const inputs = model.inputs ?? []; // a precomputed simulation has none
  const presets = inputs.filter((input) => input.fills);
  for (const input of inputs) input.presets = presets.filter(({ fills }) => Object.values(fills).some((row) => input.name in row));
  model.supplied = (values, given) => supplied(model, values, given);
  return model;
}

function readInput(input, text) {
  try {
    return { number: readNumber, choice: readChoice, boolean: readFlag }[input.type](input, text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.problem, input.name) : error;
  }
}

function readNumber(input, text) {
  const preset = input.presets.find(({ fills }) => Object.keys(fills).some((key) => key.toLowerCase() === text.trim().toLowerCase()));
  if (preset && !PLAIN.test(text.trim())) throw new InputError(`${quoted(text)} is not a number; give it as ${preset.name} (${preset.label})`);
  const value = parseNumber(text, input.unit) + 0;
  if (Math.abs(value) > LARGEST) throw new InputError(`is too large; the limit is ${formatNumber(LARGEST)}`);
  if (value < input.lowest || value > input.highest || (input.positive && value === 0) || (input.whole && value % 1)) {
    throw new InputError(`${input.allowed}, not ${formatNumber(value, ALL_DIGITS)}`);
  }
  return value;
}

function doubt({ name, unit, usual, text: preset }, text) {
  const [digits] = splitUnit(text, unit);
  if (!DOUBTFUL.test(digits)) return "";
  const value = parseNumber(digits);
  const [read, thousands] = [value, 1000 * value].map((x) => formatNumber(x, ALL_DIGITS));
  const isUsual = (x) => usual[0] <= x && x <= usual[1];
  if (digits === read && (read === preset || (isUsual(value) && !isUsual(1000 * value)))) return "";
  return `${name} = ${digits} was read as ${read}. If you mean ${thousands}, leave out the mark.`;
}

function readChoice(input, text) {
  const typed = text.trim().toLowerCase();
  let numeric = NaN;
  try {
    numeric = parseNumber(typed, input.unit);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const found = input.options.find((key) => (typeof key === "string" ? key.toLowerCase() === typed : key === numeric));
  if (found === undefined) throw new InputError(`must be one of ${input.options.join(", ")}, not ${quoted(text)}`);
  return found;
}

function readFlag(input, text) {
  const typed = text.trim().toLowerCase().replace(/\.0$/, "");
  if (![...YES, ...NO].includes(typed)) throw new InputError(`must be true or false, not ${quoted(text)}`);
  return YES.includes(typed);
}

const scopeFor = (model, inputs) => makeScope(model, model.inputs.map((input) => [input.index, inputs[input.name]]));

/** The texts that the presets among `given` supply for the inputs that are not among them. */
function supplied(model, inputs, given) {
  const v = scopeFor(model, inputs);
  const chosen = model.inputs.filter((input) => input.fills && input.name in given && v.value(input.when));
  return Object.fromEntries(chosen.flatMap(({ fills, name }) => Object.entries(fills[inputs[name]] ?? {})).filter(([name]) => !(name in given)));
}

/** Throws an InputError for impossible inputs. `texts` are the inputs as they were typed. */
function calculate(model, inputs, texts = {}) {
  const v = scopeFor(model, inputs);
  const holding = (blaming) => model.limits.filter((limit) => !!limit.blames === blaming && v.value(limit.condition));
  for (const limit of holding(true)) throw new InputError(v.value(limit.message), limit.blames);
  const values = {};
  for (const step of model.steps.filter((one) => v.value(one.when))) {
    const value = (values[step.name] = v.value(step.why) ? null : v(step.index));
    if (typeof value === "number" && !Number.isFinite(value)) throw noResult(model, inputs, step);
  }
  const typed = model.inputs.filter((input) => input.usual && input.name in texts && v.value(input.when));
  const doubts = typed.map((input) => doubt(input, texts[input.name])).filter(Boolean);
  return { v, inputs, values, warnings: [...doubts, ...holding(false).map((limit) => v.value(limit.message))] };
}

function noResult(model, inputs, step) {
  const unusual = ({ usual, name }) => usual && (inputs[name] < usual[0] || inputs[name] > usual[1]);
  const suspects = model.inputs.filter((input) => unusual(input) && model.needs(step.index).has(input.index));
  const ranges = suspects.map(({ name, usual }) => `${name} from ${usual.map((x) => formatNumber(x, ALL_DIGITS)).join(" to ")}`);
  const advice = suspects.length ? `; the usual range is ${ranges.join(", ")}` : "";
  return new InputError(`${step.name} has no finite value for these inputs${advice}`, suspects[0]?.name);
}

function panelsOf(model, { v, warnings }) {
  let [lead, verdict, rest] = model.answer.map((template) => template(v));
  if (warnings.length) {
    verdict += `<span class="tb-warned">Warnings: ${warnings.length}</span>`;
    rest = `<ul class="tb-warnings" aria-label="Warnings">${warnings.map((one) => `<li>${markup(one)}</li>`).join("")}</ul>${rest}`;
  }
  return {
    answer: [`${lead}<p class="tb-verdict">${verdict}</p>`, rest],
    pictures: model.pictures.map((picture) => figure(resolve(model, picture, v))),
    tables: "",
    worked: model.worked.map((template) => template(v)),
  };
}
