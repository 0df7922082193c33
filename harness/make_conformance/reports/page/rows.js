// The rows of cases, and the panels that list them by their cause or by their change against the baseline.

const PAGE_SIZE = 100;
const FIRST_CAUSES = 8;
const FIRST_CASES = 10;

function rowReason(results) {
  const explained = results.filter(([, result]) => result.reason);
  const changed = results.find(([, result]) => result.change === "better");
  const [make, result] = explained.find(([, result]) => result.failing) ?? explained[0] ?? changed ?? [];
  if (!result) return "";
  const prefix = data.makes.length > 1 ? `${data.makes[make].name}: ` : "";
  return prefix + (result.cause ? `${result.cause.title.replaceAll("`", "")} \u00b7 ` : "") + (result.reason ?? result.outcome);
}

function rowTags(item, results) {
  const words = results.flatMap(([, result]) => [result.change, result.flaky && "flaky"]);
  words.push(item.basis === "quirk" && "quirk", item.erratum && "erratum");
  const shown = [...new Set(words)].filter((word) => word && word !== "same");
  return shown.map((word) => element("span", { class: `tag tag-${word}` }, word));
}

// `name` is that of the make whose result is shown, or empty for all.
function caseRow(item, name) {
  const results = resultsOf(item, name);
  const summary = [caseName(item, rowReason(results)), ...rowTags(item, results), ...item.results.map(mark)];
  const row = foldingRow({ "data-case": item.id }, summary, () => caseDetail(item, results));
  row.firstChild.addEventListener("click", () => rememberRow("case", item.id, row));
  return row;
}

// The click comes before the row opens or closes.
function rememberRow(kind, value, row) {
  if (!row.open) remember({ [kind]: value });
  else if (view[kind] === value) remember({ [kind]: "" });
}

function caseDetail(item, results) {
  const { url } = sections.get(item.section);
  const source = url ? element("a", { href: url }, heading(item.section)) : `section ${item.section}`;
  const link = element("a", { href: addressOf({ case: item.id }) }, "link to this case");
  const [make] = results.find(([, result]) => result.failing) ?? results[0] ?? [];
  return element(
    "div",
    { class: "detail" },
    ...aboutCase(item),
    element("p", { class: "facts" }, source, ` \u00b7 ${basisInWords(item)} \u00b7 `, link),
    ...(item.cites ?? []).map(quotation),
    ...(item.steps ? stepBlocks(item) : [prose("No make differed, so the result holds no makefile.")]),
    ...results.flatMap(([make, result]) => resultBlocks(result, make)),
    reproduction(item, make),
  );
}

function quotation(id) {
  const { term, lines } = data.quotations[id] ?? {};
  if (!lines) return element("p", { class: "facts" }, `cites ${id}`);
  const tags = { code: "code", emphasis: "em", reference: "cite" };
  const spans = (line) => line.map(([kind, text]) => (kind in tags ? element(tags[kind], {}, text) : text));
  const body = lines.map((line) =>
    Array.isArray(line) ? element("p", {}, ...spans(line)) : element("code", { class: "example" }, line),
  );
  const label = element("small", {}, `The manual, ${id}`, ...(term.length ? [", under ", ...spans(term)] : []));
  return element("blockquote", {}, label, ...body);
}

// The first few of `items`, and a button that adds more.
function growingList(items, first, toRow) {
  const list = element("div", {});
  const grow = (count) => {
    const rows = items.slice(list.children.length, list.children.length + count).map(toRow);
    list.append(...rows);
    more.hidden = list.children.length >= items.length;
    more.textContent = `${thousands(items.length - list.children.length)} more`;
    return rows;
  };
  const more = button({ class: "more" }, () => grow(PAGE_SIZE)[0].firstChild.focus());
  grow(first);
  return [list, more];
}

function causeRow(cause, name, key) {
  const title = element("span", { class: cause.grave ? "name grave" : "name" }, ...withCode(cause.title));
  title.append(element("small", {}, [cause.feature, cause.advice].filter(Boolean).join(" \u00b7 ")));
  const content = () => element("div", {}, ...growingList(cause.cases, FIRST_CASES, (place) => caseRow(data.cases[place], name)));
  const row = foldingRow({ class: "cause" }, [title, element("small", {}, cause.extent)], content);
  row.firstChild.addEventListener("click", () => rememberRow("cause", key, row));
  if (view.cause === key) row.unfold();
  return row;
}

function causePanel(causes, make) {
  const { name } = data.makes[make];
  const keys = causes.map((cause, place) => `${name}:${place + 1}`);
  const hint = element("small", {}, "each opens to its cases, the smallest first");
  const title = element("h2", {}, `What to fix first in ${name} `, hint);
  const toRow = (cause) => causeRow(cause, name, keys[causes.indexOf(cause)]);
  const list = growingList(causes, Math.max(FIRST_CAUSES, keys.indexOf(view.cause) + 1), toRow);
  return causes.length ? [element("section", { class: "panel" }, title, ...list)] : [];
}

function casesWith(test) {
  return data.cases.flatMap((item) =>
    resultsOf(item, "").filter(([, result]) => test(result)).map(([make]) => [item, data.makes[make].name]),
  );
}

function baselinePanel() {
  const count = (test) => thousands(casesWith(test).length);
  const both = (kind) => `${count((result) => result.change === kind)} ${kind}`;
  const failing = (kind) => count((result) => result.change === kind && result.failing);
  const rest = `${both("new")} (${failing("new")} failing), ${both("changed")} since it was recorded ` +
    `(${failing("changed")} failing), ${failing("same")} known to fail`;
  const title = element("h2", {}, `Against the baseline: ${both("worse")}, ${both("better")} `, element("small", {}, rest));
  const lists = Object.entries({ worse: "Got worse", better: "Got better" }).flatMap(([kind, label]) => {
    const found = casesWith((result) => result.change === kind);
    const list = growingList(found, FIRST_CASES, ([item, name]) => caseRow(item, name));
    return found.length ? [element("div", { id: kind }, element("h3", {}, label), ...list)] : [];
  });
  return [title, element("div", { class: "halves" }, ...lists)];
}
