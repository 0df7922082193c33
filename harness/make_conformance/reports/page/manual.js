// The annotated manual. The address names the chosen statement after `#`, and the make as `?make=NAME`.

const pieces = [...document.querySelectorAll("main .statement")];
const piecesOf = (id) => pieces.filter((piece) => piece.dataset.statement === id);
const isFailing = (state) => state === "fails" || state === "partly";
let make = 0;

function chosenId() {
  const id = location.hash.slice(1).replace(/%2F/i, "/");
  return Object.hasOwn(data.statements, id) ? id : "";
}

// The verdicts

function inWords(statement) {
  if (!statement.cases) return statement.untested;
  const cases = counted(statement.cases.length, "case");
  if (!statement.verdicts) return cases;
  const [, conforming, failing] = statement.verdicts[make];
  const { name } = data.makes[make];
  if (failing) return `${cases}; ${name} fails ${failing} of the ${conforming + failing} that were run`;
  return `${cases}; ${conforming ? `${name} passes the ${conforming} that were run` : `none was run on ${name}`}`;
}

function badgeText(statement) {
  const [, conforming, failing] = statement.verdicts[make];
  if (failing) return `\u2715 ${failing}/${conforming + failing}`;
  return conforming ? `\u2713 ${conforming}` : `\u2013 ${statement.cases.length}`;
}

function colour() {
  for (const piece of pieces) {
    const statement = data.statements[piece.dataset.statement];
    if (statement.verdicts) piece.dataset.state = statement.verdicts[make][0];
    if (!piece.id) continue;
    const badge = piece.lastChild;
    if (statement.verdicts) badge.textContent = badgeText(statement);
    badge.title = badge.ariaLabel = `${piece.id}: ${inWords(statement)}`;
  }
  for (const cell of document.querySelectorAll("[data-make]")) cell.hidden = Number(cell.dataset.make) !== make;
  if (data.makes.length) countFailures();
}

const failingStatements = () => pieces.filter((piece) => piece.id && isFailing(piece.dataset.state));

function countFailures() {
  const failing = failingStatements().map((piece) => piece.id);
  for (const entry of document.querySelectorAll("#contents [data-section]")) {
    const signs = entry.tagName === "SUMMARY" ? ["/", "."] : ["/"];
    const count = failing.filter((id) => signs.some((sign) => id.startsWith(entry.dataset.section + sign))).length;
    entry.dataset.failures = count ? `\u2715 ${count}` : "";
  }
  byId("make").value = make;
  byId("next").disabled = !failing.length;
}

// The first one after the chosen statement, or else after the top of the window.
function goToNextFailure() {
  const failing = failingStatements();
  const chosen = chosenId() && byId(chosenId());
  const isLater = chosen
    ? (piece) => pieces.indexOf(piece) > pieces.indexOf(chosen)
    : (piece) => piece.getBoundingClientRect().top > 0;
  location.hash = (failing.find(isLater) ?? failing[0]).id;
}

// The panel

function caseDetail(item) {
  const others = item.cites.filter((id) => id !== chosenId());
  const links = others.flatMap((id) => [" ", id in data.statements ? element("a", { href: `#${id}` }, id) : id]);
  const result = item.results[make];
  return element(
    "div",
    { class: "detail" },
    ...aboutCase(item),
    element("p", { class: "facts" }, basisInWords(item), others.length ? " \u00b7 also cites" : "", ...links),
    ...stepBlocks(item),
    ...(result ? resultBlocks(result, make) : []),
    reproduction(item, make),
  );
}

function caseRow(item) {
  const result = item.results[make];
  const summary = [
    caseName(item, result?.failing ? (result.reason ?? "") : ""),
    item.erratum ? element("span", { class: "tag tag-erratum" }, "erratum") : "",
    data.makes.length ? mark(result, make) : "",
  ];
  return foldingRow({}, summary, () => caseDetail(item));
}

function drawPanel() {
  const id = chosenId();
  for (const piece of document.querySelectorAll(".chosen")) piece.classList.remove("chosen");
  byId("invitation").hidden = Boolean(id);
  byId("chosen").hidden = !id;
  if (!id) return;
  for (const piece of piecesOf(id)) piece.classList.add("chosen");
  const statement = data.statements[id];
  const fails = (item) => Number(Boolean(item.results[make]?.failing));
  const cases = (statement.cases ?? []).map((place) => data.cases[place]);
  const rows = cases.sort((one, other) => fails(other) - fails(one)).map(caseRow);
  const close = button({ class: "copy" }, closePanel, "Close");
  const title = element("h2", {}, element("a", { href: `#${id}` }, `Statement ${id}`), close);
  byId("chosen").replaceChildren(title, prose(inWords(statement), { role: "status" }), ...rows);
  rows[0]?.unfold();
  byId("panel").scrollTop = 0;
}

// Unlike following a link, this leaves the text where it is.
function choose(id) {
  history.pushState(null, "", id ? `#${id}` : location.pathname + location.search);
  drawPanel();
}

function closePanel() {
  const id = chosenId();
  if (!id) return;
  choose("");
  byId(id).lastChild.focus({ preventScroll: true });
}

function onClick(event) {
  const piece = event.target.closest(".statement");
  const isReference = event.target.closest("a:not(.badge)");
  if (!piece || isReference || event.ctrlKey || event.metaKey || !getSelection().isCollapsed) return;
  event.preventDefault();
  if (piece.dataset.statement !== chosenId()) choose(piece.dataset.statement);
  byId("panel").focus({ preventScroll: true });
  piece.scrollIntoView({ block: "nearest" });
}

function chooseMake() {
  const query = new URLSearchParams({ make: data.makes[byId("make").value].name });
  history.pushState(null, "", `?${query}${location.hash}`);
  followAddress();
}

function followAddress() {
  const name = new URLSearchParams(location.search).get("make");
  const wanted = Math.max(data.makes.findIndex((each) => each.name === name), 0);
  if (wanted !== make) {
    make = wanted;
    colour();
  }
  drawPanel();
}

// The contents follow the section that is being read.
function markSection(entries) {
  const reached = entries.findLast((entry) => entry.isIntersecting);
  const link = reached && document.querySelector(`#contents a[data-section="${reached.target.id}"]`);
  if (!link || getComputedStyle(byId("contents")).position !== "sticky") return;
  document.querySelector("#contents [aria-current]")?.removeAttribute("aria-current");
  link.setAttribute("aria-current", "location");
  for (const chapter of document.querySelectorAll("#contents details")) chapter.open = chapter.contains(link);
  byId("contents").scrollTop = link.offsetTop - byId("contents").clientHeight / 2;
}

const reading = new IntersectionObserver(markSection, { rootMargin: "-13% 0px -86% 0px" });
for (const section of document.querySelectorAll("main section")) reading.observe(section);
document.querySelector("main").addEventListener("click", onClick);
document.addEventListener("keydown", (event) => event.key === "Escape" && closePanel());
byId("make")?.addEventListener("change", chooseMake);
byId("next")?.addEventListener("click", goToNextFailure);
addEventListener("popstate", followAddress);
colour();
followAddress();
