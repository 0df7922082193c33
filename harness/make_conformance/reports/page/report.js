"use strict";

const PAGE_SIZE = 100;
const FIRST_CAUSES = 8;
const FIRST_CASES_OF_A_CAUSE = 10;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const sections = new Map(data.sections.map((section) => [section.number, section]));
const controls = ["search", "section", "make", "verdict", "basis", "change"];
const chapterOf = (number) => sections.get(number).chapter;
const chapters = new Set([...sections.keys()].map(chapterOf));
const openChapters = new Set(chapters.size === 1 ? chapters : []);
let listed = [];

// Children are appended as nodes or as text, so nothing from a case or a make is ever parsed as HTML.
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function button(attributes, action, ...children) {
  const node = element("button", { type: "button", ...attributes }, ...children);
  node.addEventListener("click", action);
  return node;
}

const heading = (number) => `${number} ${sections.get(number).title}`.trim();
const isUnder = (number, parent) => number === parent || number.startsWith(parent + ".");
const isFailure = (verdict) => verdict === "fails" || (data.strict && verdict === "conforms");

// Filters

function currentFilter() {
  return Object.fromEntries(controls.map((name) => [name, byId(name).value]));
}

function setFilter(filter) {
  for (const [name, value] of Object.entries(filter)) byId(name).value = value;
  update();
}

function searchText(item) {
  const said = item.results.flatMap((result) => [result?.reason, result?.cause, result?.output]);
  item.text ??= [item.id, item.rule, item.note, item.erratum, item.setup, ...said].join("\n").toLowerCase();
  return item.text;
}

function hasWantedResult(item, filter) {
  return item.results.some(
    (result, make) =>
      result &&
      ["", String(make)].includes(filter.make) &&
      ["", result.verdict].includes(filter.verdict) &&
      ["", result.change].includes(filter.change),
  );
}

// The search and the basis narrow the matrix too; the other filters choose a part of it to list.
function update() {
  const filter = currentFilter();
  const words = filter.search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = data.cases.filter(
    (item) => ["", item.basis].includes(filter.basis) && words.every((word) => searchText(item).includes(word)),
  );
  drawMatrix(found, filter);
  listed = found.filter(
    (item) => (!filter.section || isUnder(item.section, filter.section)) && hasWantedResult(item, filter),
  );
  byId("count").textContent = `${listed.length.toLocaleString("en")} of ${data.cases.length.toLocaleString("en")}`;
  byId("cases").replaceChildren(...(listed.length ? [] : [element("p", {}, "No case matches the filters.")]));
  byId("case-panel").scrollTop = 0;
  listMore();
}

// The matrix

function tallyBySection(cases) {
  const tallies = new Map();
  for (const item of cases) {
    const parts = item.section.split(".");
    for (let depth = 1; depth <= parts.length; depth++) {
      const number = parts.slice(0, depth).join(".");
      if (!tallies.has(number)) {
        tallies.set(number, data.makes.map(() => ({ identical: 0, conforms: 0, fails: 0, skipped: 0 })));
      }
      item.results.forEach((result, make) => result && tallies.get(number)[make][result.verdict]++);
    }
  }
  return tallies;
}

function drawMatrix(cases, filter) {
  const tallies = tallyBySection(cases);
  const rows = [...sections.keys()]
    .filter((number) => tallies.has(number) && (chapters.has(number) || openChapters.has(chapterOf(number))))
    .map((number) => matrixRow(number, tallies.get(number), filter));
  const focused = document.activeElement.id;
  byId("matrix").tBodies[0].replaceChildren(...rows);
  if (focused) byId(focused)?.focus({ preventScroll: true });
  const basis = filter.basis ? byId("basis").selectedOptions[0].text : "required and observed";
  byId("matrix-caption").textContent = `cases that ${data.strict ? "are identical" : "conform"}, ${basis}`;
}

function matrixRow(number, tallies, filter) {
  const id = `row-${number}`;
  const title = chapters.has(number)
    ? button({ id, "aria-expanded": openChapters.has(number) }, () => toggleChapter(number), heading(number))
    : button({ id }, () => showCases({ section: number }), heading(number));
  return element(
    "tr",
    { class: chapters.has(number) ? "chapter" : "section" },
    element("th", { scope: "row" }, title),
    ...tallies.map((tally, make) => element("td", {}, matrixCell(number, String(make), tally, filter))),
  );
}

function matrixCell(section, make, tally, filter) {
  const judged = tally.identical + tally.conforms + tally.fails;
  const passed = tally.identical + (data.strict ? 0 : tally.conforms);
  const text = judged ? `${passed}/${judged}` : "\u2013";
  const counts = Object.entries(tally).map(([verdict, count]) => `${count} ${verdict}`).join(", ");
  const bars = ["identical", "conforms", "fails"].map((verdict) =>
    element("i", { class: verdict, style: `flex-grow: ${tally[verdict]}` }),
  );
  const attributes = {
    id: `cell-${section}-${make}`,
    class: passed === judged ? "clean" : "",
    title: counts,
    "aria-label": `${text} in section ${section} on ${data.makes[make]}: ${counts}`,
    "aria-pressed": filter.section === section && filter.make === make,
  };
  const verdict = ["fails", "conforms"].find((verdict) => tally[verdict] && isFailure(verdict)) ?? "";
  const action = () => showCases({ section, make, verdict, change: "" });
  return button(attributes, action, text, element("span", { class: "bar" }, ...bars));
}

function toggleChapter(number) {
  if (!openChapters.delete(number)) openChapters.add(number);
  update();
}

function showCases(filter) {
  setFilter(filter);
  byId("cases-title").scrollIntoView({ block: "nearest" });
}

// The cases. They are listed a page at a time and filled in when opened, which keeps a large run quick.

function listMore() {
  const shown = byId("cases").querySelectorAll("details").length;
  const rows = listed.slice(shown, shown + PAGE_SIZE).map((item) => caseRow(item, byId("make").value));
  byId("cases").append(...rows);
  byId("more").hidden = shown + rows.length >= listed.length;
  return rows;
}

function mark(result, make) {
  const label = `${data.makes[make]}: ${result?.verdict ?? "not run"}`;
  return element("i", { class: `mark ${result?.verdict ?? ""}`, role: "img", title: label, "aria-label": label });
}

// `wanted` is the number of a make as text, or empty for all of them.
function wantedResults(item, wanted) {
  return [...item.results.entries()].filter(([make, result]) => result && ["", String(make)].includes(wanted));
}

function rowReason(item, wanted) {
  const results = wantedResults(item, wanted).filter(([, result]) => result.reason);
  const [make, result] = results.find(([, result]) => isFailure(result.verdict)) ?? results[0] ?? [];
  if (!result) return "";
  const prefix = data.makes.length > 1 && !wanted ? `${data.makes[make]}: ` : "";
  return prefix + (result.cause ? `${result.cause} \u00b7 ` : "") + result.reason;
}

function caseRow(item, wanted) {
  const split = item.id.lastIndexOf("/") + 1;
  const name = element("span", { class: "name", "data-reason": rowReason(item, wanted) }, element("small", {}, item.id.slice(0, split)), item.id.slice(split));
  const row = element("details", {}, element("summary", {}, name, ...item.results.map(mark)));
  row.addEventListener("toggle", () => row.append(caseDetail(item, wanted)), { once: true });
  return row;
}

function prose(text) {
  const pieces = text.split(/`([^`]+)`/);
  return element("p", {}, ...pieces.map((piece, index) => (index % 2 ? element("code", {}, piece) : piece)));
}

function caseDetail(item, wanted) {
  const { url } = sections.get(item.section);
  const source = url ? element("a", { href: url }, heading(item.section)) : `section ${item.section}`;
  const facts = [`basis: ${item.basis}`, item.since && `since ${item.since}`, item.erratum && `erratum: ${item.erratum}`];
  const setup = item.setup
    ? element("pre", { tabindex: 0 }, item.setup)
    : prose("No make differed, so the result holds no makefile. `make-conformance show` prints it.");
  return element(
    "div",
    { class: "detail" },
    prose(item.rule ?? ""),
    item.note ? prose(item.note) : "",
    element("p", { class: "facts" }, source, ` \u00b7 ${facts.filter(Boolean).join(" \u00b7 ")}`),
    setup,
    ...wantedResults(item, wanted).flatMap(([make, result]) => resultDetail(result, make)),
  );
}

function resultDetail(result, make) {
  const change = result.change && result.change !== "same" ? ` (${result.change} against the baseline)` : "";
  const reason = element("small", {}, result.reason ?? "");
  const title = element("h3", {}, mark(result, make), ` ${data.makes[make]}: ${result.verdict}${change} `, reason);
  return result.diff ? [title, diffBlock(result.diff)] : [title];
}

function diffBlock(diff) {
  const kinds = { "    - ": "removed", "    + ": "added" };
  const lines = diff.split("\n").map((line) => element("span", { class: kinds[line.slice(0, 6)] ?? "" }, line + "\n"));
  const key = element("small", {}, "- expected, + observed; \u00b7 is a space, \u2192 a tab, \u21b5 a newline\n");
  return element("pre", { tabindex: 0 }, key, ...lines);
}

// The causes

// The first few of `items`, and a button that adds more.
function growingList(items, first, toRow) {
  const list = element("div", {});
  const grow = (count) => {
    const rows = items.slice(list.children.length, list.children.length + count).map(toRow);
    list.append(...rows);
    more.hidden = list.children.length >= items.length;
    more.textContent = `${(items.length - list.children.length).toLocaleString("en")} more`;
    return rows;
  };
  const more = button({ class: "more" }, () => grow(PAGE_SIZE)[0].firstChild.focus());
  grow(first);
  return [list, more];
}

function causeRow(cause, make) {
  const title = element("span", { class: cause.grave ? "name grave" : "name" }, cause.title);
  const row = element("details", { class: "cause" }, element("summary", {}, title, element("small", {}, cause.extent)));
  const toRow = (place) => caseRow(data.cases[place], String(make));
  const open = () => row.append(element("div", {}, ...growingList(cause.cases, FIRST_CASES_OF_A_CAUSE, toRow)));
  row.addEventListener("toggle", open, { once: true });
  return row;
}

function causePanel(causes, make) {
  for (const cause of causes.filter((cause) => cause.feature)) {
    for (const place of cause.cases) data.cases[place].results[make].cause = cause.title;
  }
  const hint = element("small", {}, "each opens to its cases, the smallest first");
  const title = element("h2", {}, `What to fix first in ${data.makes[make]} `, hint);
  const list = growingList(causes, FIRST_CAUSES, (cause) => causeRow(cause, make));
  return causes.length ? [element("section", { class: "panel" }, title, ...list)] : [];
}

// Start

byId("causes").append(...data.causes.flatMap(causePanel));
const columns = ["Section", ...data.makes].map((name) => element("th", { scope: "col" }, name));
byId("matrix").tHead.append(element("tr", {}, ...columns));
byId("make").append(...data.makes.map((name, make) => element("option", { value: make }, name)));
byId("section").append(...[...sections.keys()].map((number) => element("option", { value: number }, heading(number))));
byId("filters").addEventListener("input", update);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("clear").addEventListener("click", () => setFilter(Object.fromEntries(controls.map((name) => [name, ""]))));
byId("more").addEventListener("click", () => listMore()[0].firstChild.focus());
const anyResult = (test) => data.cases.some((item) => item.results.some((result) => result && test(result)));
if (anyResult((result) => result.change === "worse")) setFilter({ change: "worse" });
else setFilter({ verdict: anyResult((result) => result.verdict === "fails") ? "fails" : "" });
