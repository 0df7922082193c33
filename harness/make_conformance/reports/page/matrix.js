// The matrix of sections by makes.

const BAR_OUTCOMES = ["identical", "conforms", "departs", "differs", "fails"];
const openChapters = () => new Set(view.chapters.split(",").filter(Boolean));

function tallyBySection(cases) {
  const tallies = new Map();
  for (const item of cases) {
    const parts = item.section.split(".");
    for (let depth = 1; depth <= parts.length; depth++) {
      const number = parts.slice(0, depth).join(".");
      if (!tallies.has(number)) tallies.set(number, data.makes.map(() => ({})));
      for (const [make, { outcome }] of resultsOf(item, "")) {
        const tally = tallies.get(number)[make];
        tally[outcome] = (tally[outcome] ?? 0) + 1;
      }
    }
  }
  return tallies;
}

// Quirks are counted only if the run is strict or they are asked for.
function drawMatrix(found) {
  const isCounted = (item) => (view.basis ? item.basis === view.basis : data.strict || item.basis !== "quirk");
  const tallies = tallyBySection(found.filter(isCounted));
  const open = openChapters();
  const rows = data.sections
    .filter(({ number, chapter }) => tallies.has(number) && (number === chapter || open.has(chapter)))
    .map(({ number }) => matrixRow(number, tallies.get(number)));
  const focused = document.activeElement.id;
  byId("matrix").tBodies[0].replaceChildren(...rows);
  if (focused) byId(focused)?.focus({ preventScroll: true });
  const caption = [`cases that ${data.strict ? "are identical" : "conform"}`];
  if (view.basis) caption.push(`basis: ${byId("basis").selectedOptions[0].text}`);
  else if (!found.every(isCounted)) caption.push("without the quirks");
  byId("matrix-caption").textContent = caption.join(", ");
}

function matrixRow(number, tallies) {
  const id = `row-${number}`;
  const title = chapters.has(number)
    ? button({ id, "aria-expanded": openChapters().has(number) }, () => toggleChapter(number), heading(number))
    : button({ id }, () => showCases({ section: number }), heading(number));
  return element(
    "tr",
    { class: chapters.has(number) ? "chapter" : "section" },
    element("th", { scope: "row" }, title),
    ...tallies.map((tally, make) => element("td", {}, matrixCell(number, make, tally))),
  );
}

function matrixCell(section, make, tally) {
  const count = (outcome) => tally[outcome] ?? 0;
  const judged = BAR_OUTCOMES.reduce((sum, outcome) => sum + count(outcome), 0);
  const passed = count("identical") + (data.strict ? 0 : count("conforms"));
  const text = judged ? `${passed}/${judged}` : "\u2013";
  const counts = Object.entries(tally).map(([outcome, number]) => `${number} ${outcome}`).join(", ");
  const bars = BAR_OUTCOMES.map((outcome) => element("i", { class: outcome, style: `flex-grow: ${count(outcome)}` }));
  const { name } = data.makes[make];
  const attributes = {
    id: `cell-${section}-${make}`,
    class: passed === judged ? "clean" : "",
    title: counts,
    "aria-label": `${text} in section ${section} on ${name}: ${counts}`,
    "aria-pressed": view.section === section && view.make === name,
  };
  const isStrictFailure = data.strict && (count("fails") || count("conforms"));
  const verdict = isStrictFailure ? "failing" : (["fails", "departs", "differs"].find(count) ?? "");
  const action = () => showCases({ section, make: name, verdict, change: "" });
  return button(attributes, action, text, element("span", { class: "bar" }, ...bars));
}

function toggleChapter(number) {
  const open = openChapters();
  if (!open.delete(number)) open.add(number);
  change({ chapters: [...open].join(",") });
}

function showCases(filters) {
  change({ ...filters, case: "" });
  byId("cases-title").scrollIntoView({ block: "nearest" });
}
