// Which cases the search and the filters let through.

// A diff spells blanks as signs, and text that is copied from one must match.
const searchable = (text) => text.replace(/[\u00b7\u2192\u21b5\u2026]/g, " ").toLowerCase();
const isUnder = (number, parent) => number === parent || number.startsWith(parent + ".");

function caseText(item) {
  const steps = (item.steps ?? []).flatMap(Object.values);
  const quoted = (item.cites ?? []).map((id) => `${id} ${quotationText(id)}`);
  item.text ??= searchable([item.id, item.rule, item.note, item.erratum, steps, quoted].flat(Infinity).join("\n"));
  return item.text;
}

function quotationText(id) {
  const lineText = (line) => (Array.isArray(line) ? line.map(([, text]) => text).join("") : line);
  return (data.quotations[id]?.lines ?? []).map(lineText).join("\n");
}

function resultText(result) {
  const texts = [result.reason, result.cause?.title, result.cause?.feature, result.output, result.key, result.diff];
  result.text ??= searchable(texts.join("\n"));
  return result.text;
}

// The pairs of a make's number and its result. `name` is empty for every make.
function resultsOf(item, name) {
  return [...item.results.entries()].filter(([make, result]) => result && ["", data.makes[make].name].includes(name));
}

function searchWords() {
  return searchable(view.search).split(/\s+/).filter(Boolean);
}

// A word may be in the case, or in what the chosen make did on it.
function resultsFound(item, words) {
  const rest = words.filter((word) => !(item.text ?? caseText(item)).includes(word));
  const results = resultsOf(item, view.make).map(([, result]) => result);
  return results.filter((result) => rest.every((word) => resultText(result).includes(word)));
}

function passesFilters(item, result) {
  return (
    (!view.section || isUnder(item.section, view.section)) &&
    ["", item.basis].includes(view.basis) &&
    ["", result.outcome, result.failing && "failing"].includes(view.verdict) &&
    ["", result.change, result.flaky && "flaky"].includes(view.change)
  );
}

// A whole id, or one without its folders, names a case whatever the filters say.
function isNamed(item) {
  const wanted = view.search.trim();
  return item.id === wanted || (wanted.includes("::") && item.id.endsWith("/" + wanted));
}
