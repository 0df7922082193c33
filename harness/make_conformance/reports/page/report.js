// The report as a whole: the list of cases, and drawing the view whenever it changes.

let listed = [];

function change(changes, isTyping = false) {
  remember(changes, isTyping);
  draw();
}

// The search and the basis narrow the matrix too; the other filters choose a part of it to list.
function draw() {
  for (const name of CONTROLS) if (byId(name).value !== view[name]) byId(name).value = view[name];
  const words = searchWords();
  const found = data.cases.filter((item) => isNamed(item) || resultsFound(item, words).length);
  drawMatrix(found);
  const isListed = (item) => resultsFound(item, words).some((result) => passesFilters(item, result));
  listed = found.filter((item) => isNamed(item) || isListed(item));
  const linked = data.cases.find((item) => item.id === view.case);
  if (linked && !listed.slice(0, PAGE_SIZE).includes(linked)) {
    listed = [linked, ...listed.filter((item) => item !== linked)];
  }
  byId("count").textContent = `${thousands(listed.length)} of ${thousands(data.cases.length)}`;
  const remarks = [];
  if (view.case && !linked) remarks.push(`This report has no case ${view.case}.`);
  if (!listed.length) remarks.push("No case matches the filters.");
  byId("cases").replaceChildren(...remarks.map((remark) => element("p", {}, remark)));
  const hidden = words.length ? found.length - listed.length : 0;
  byId("unfilter").hidden = hidden <= 0;
  byId("unfilter").textContent = `Show the ${thousands(hidden)} that the filters hide`;
  byId("case-panel").scrollTop = 0;
  const opened = listMore().find((row) => row.dataset.case === view.case);
  opened?.unfold();
  return opened;
}

function listMore() {
  const shown = byId("cases").querySelectorAll("details").length;
  const rows = listed.slice(shown, shown + PAGE_SIZE).map((item) => caseRow(item, view.make));
  byId("cases").append(...rows);
  byId("more").hidden = shown + rows.length >= listed.length;
  return rows;
}

function followAddress() {
  readAddress();
  byId("causes").replaceChildren(...data.causes.flatMap(causePanel));
  byId("baseline")?.replaceChildren(...baselinePanel());
  draw()?.scrollIntoView();
}

data.causes.forEach((causes, make) => {
  for (const cause of causes.filter((cause) => cause.feature)) {
    for (const place of cause.cases) data.cases[place].results[make].cause = cause;
  }
});
const names = data.makes.map((make) => make.name);
byId("matrix").tHead.append(element("tr", {}, ...["Section", ...names].map((name) => element("th", { scope: "col" }, name))));
byId("make").append(...names.map((name) => element("option", { value: name }, name)));
byId("section").append(...data.sections.map(({ number }) => element("option", { value: number }, heading(number))));
byId("filters").addEventListener("input", ({ target }) => change({ [target.id]: target.value, case: "" }, target.id === "search"));
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("clear").addEventListener("click", () => change({ ...NO_FILTERS, case: "" }));
byId("unfilter").addEventListener("click", () => change({ ...NO_FILTERS, search: view.search, make: view.make }));
byId("more").addEventListener("click", () => listMore()[0].firstChild.focus());
addEventListener("popstate", followAddress);
followAddress();
