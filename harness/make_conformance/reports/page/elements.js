// Building elements. Children are appended as nodes or as text, so nothing from a case or a make is
// ever parsed as HTML.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const thousands = (number) => number.toLocaleString("en");
const counted = (number, noun) => `${thousands(number)} ${noun}${number === 1 ? "" : "s"}`;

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

// What the author put in backquotes is code.
function withCode(text) {
  return text.split(/`([^`]+)`/).map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));
}

const prose = (text, attributes = {}) => element("p", attributes, ...withCode(text));

// A row that makes its content only when it is first opened, which keeps a large page quick.
function foldingRow(attributes, summary, content) {
  const row = element("details", attributes, element("summary", {}, ...summary));
  const fill = () => row.children.length === 1 && row.append(content());
  row.addEventListener("toggle", fill);
  row.unfold = () => {
    row.open = true;
    fill();
  };
  return row;
}

function copyButton(what, text) {
  const node = button({ class: "copy", "aria-label": `Copy ${what}` }, copy, "Copy");
  async function copy() {
    node.textContent = (await toClipboard(text)) ? "Copied" : "Cannot copy";
  }
  node.addEventListener("blur", () => (node.textContent = "Copy"));
  return node;
}

async function toClipboard(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that is served over plain HTTP has only the older interface.
    const supply = (event) => {
      event.clipboardData.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply, { once: true });
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return isCopied;
  }
}
