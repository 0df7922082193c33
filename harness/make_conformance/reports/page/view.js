// What the report shows is kept in the address, so that it can be linked and reloaded, and Back works.

const CONTROLS = ["search", "section", "make", "verdict", "basis", "change"];
const NO_FILTERS = Object.fromEntries(CONTROLS.map((name) => [name, ""]));
const sections = new Map(data.sections.map((section) => [section.number, section]));
const chapters = new Set(data.sections.map((section) => section.chapter));
const heading = (number) => `${number} ${sections.get(number).title}`.trim();
const anyResult = (test) => data.cases.some((item) => item.results.some((result) => result && test(result)));

// `chapters` are those that are open in the matrix, and `cause` and `case` the rows that were opened last.
const FIRST_VIEW = { ...NO_FILTERS, chapters: chapters.size === 1 ? [...chapters][0] : "", cause: "", case: "" };
if (anyResult((result) => result.change === "worse")) FIRST_VIEW.change = "worse";
else if (anyResult((result) => result.failing)) FIRST_VIEW.verdict = data.strict ? "failing" : "fails";

let view = FIRST_VIEW;

function addressOf(wanted) {
  const changed = Object.entries(wanted).filter(([name, value]) => value !== FIRST_VIEW[name]);
  return "#" + String(new URLSearchParams(changed)).replaceAll("%2F", "/").replaceAll("%3A", ":");
}

// A link may come from another run, so a choice that this report does not offer is dropped.
function readAddress() {
  const isOffered = (name, value) => [...(byId(name)?.options ?? [{ value }])].some((option) => option.value === value);
  const given = [...new URLSearchParams(location.hash.slice(1))];
  const known = given.filter(([name, value]) => Object.hasOwn(FIRST_VIEW, name) && isOffered(name, value));
  view = { ...FIRST_VIEW, ...Object.fromEntries(known) };
}

// The letters of one search share one entry of the history.
function remember(changes, isTyping = false) {
  const before = addressOf(view);
  view = { ...view, ...changes };
  if (addressOf(view) === before) return;
  const method = isTyping && history.state?.isTyping ? "replaceState" : "pushState";
  history[method]({ isTyping }, "", addressOf(view));
}
