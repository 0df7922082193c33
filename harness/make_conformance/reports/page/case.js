// One case and its results, from the data of case_data.py. The report and the annotated manual share this.

const PLACEHOLDER = /\{\{(dir|make|any|lines|x[0-9a-fA-F]{2})\}\}/g;
const PLACEHOLDER_MEANINGS = {
  dir: "the folder in which make runs",
  make: "the path of the make",
  any: "any text within a line",
  lines: "any number of lines",
};
const OUTCOME_WORDS = { departs: "departs from the standard", differs: "does not share this quirk" };

const outcomeInWords = (result) => OUTCOME_WORDS[result.outcome] ?? result.outcome;

function mark(result, make) {
  const label = `${data.makes[make].name}: ${result ? outcomeInWords(result) : "not run"}`;
  return element("i", { class: `mark ${result?.outcome ?? ""}`, role: "img", title: label, "aria-label": label });
}

function caseName(item, reason) {
  const split = item.id.lastIndexOf("/") + 1;
  const folder = element("small", {}, item.id.slice(0, split));
  return element("span", { class: "name", "data-reason": reason }, folder, item.id.slice(split));
}

function aboutCase(item) {
  const texts = [prose(item.rule ?? ""), item.note ? prose(item.note) : ""];
  return item.erratum ? [...texts, element("p", { class: "erratum" }, item.erratum)] : texts;
}

function basisInWords(item) {
  const bases = {
    manual: `required by ${item.source}`,
    observed: "only observed in GNU make",
    quirk: "a quirk of GNU make, which counts only with --strict",
  };
  return bases[item.basis] + (item.since ? ` \u00b7 since ${item.since}` : "");
}

function placeholderNote(text) {
  const names = new Map([...text.matchAll(PLACEHOLDER)].map((match) => [match[0], match[1]]));
  const meanings = [...names].map(
    ([spelling, name]) => `\`${spelling}\` stands for ${PLACEHOLDER_MEANINGS[name] ?? `the byte 0${name}`}`,
  );
  return names.size ? prose(meanings.join("; ") + ".", { class: "placeholders" }) : "";
}

// The text is not indented, so it can be used as it is selected or copied.
function textBlock(title, text, toCopy) {
  const copy = toCopy === undefined ? "" : copyButton(title, toCopy);
  const caption = element("figcaption", {}, element("span", {}, title), copy);
  return element("figure", {}, caption, element("pre", { tabindex: 0 }, text), placeholderNote(text));
}

function partBlock([title, shown, exact], canCopy) {
  if (!shown) return element("p", { class: "facts" }, shown === undefined ? title : `${title}: (empty)`);
  return textBlock(title, shown, canCopy ? (exact ?? shown) : undefined);
}

function expectation(title, parts) {
  return element("div", { class: "expectation" }, element("h4", {}, title), ...parts.map((part) => partBlock(part, false)));
}

function stepBlocks(item) {
  return item.steps.flatMap((step, index) => [
    item.steps.length > 1 ? element("h3", {}, `Step ${index + 1}`) : "",
    ...(step.inputs ?? []).map((part) => partBlock(part, true)),
    textBlock("command", step.command, step.command),
    ...(step.circumstances ?? []).map((fact) => element("p", { class: "facts" }, fact)),
    expectation(step.gnu ? `Expected by ${item.source}` : "Expected", step.expected),
    step.gnu ? expectation("GNU make gives instead", step.gnu) : "",
  ]);
}

function changeInWords(result) {
  const changes = {
    worse: `worse than the baseline, which has ${result.known}`,
    better: `better than the baseline, which has ${result.known}`,
    new: "new to the baseline",
    changed: "the case has changed since the baseline",
  };
  const flaky = result.flaky && "flaky: it passed when it was run again";
  return [changes[result.change], flaky].filter(Boolean).join("; ");
}

function resultBlocks(result, make) {
  const remarks = element("small", {}, [result.reason, changeInWords(result)].filter(Boolean).join("; "));
  const title = element("h3", {}, mark(result, make), ` ${data.makes[make].name}: ${outcomeInWords(result)} `, remarks);
  return result.diff ? [title, diffBlock(result), placeholderNote(result.diff)] : [title];
}

function diffBlock(result) {
  const kinds = { "    - ": "removed", "    + ": "added" };
  const lines = result.diff.split("\n").map((line) => element("span", { class: kinds[line.slice(0, 6)] ?? "" }, line + "\n"));
  return element("pre", { tabindex: 0, class: "diff" }, element("small", {}, result.key + "\n"), ...lines);
}

const forShell = (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

function reproduction(item, make) {
  const chosen = data.makes[make] && `--make ${data.makes[make].spec}`;
  const words = ["make-conformance show", forShell(item.id), data.corpusOption, chosen, "--into case"];
  const command = words.filter(Boolean).join(" ");
  const block = textBlock("command that lays the case out in a folder", command, command);
  block.classList.add("reproduction");
  return block;
}
