// The pieces that pages are made of. Text from the grammar only ever becomes a
// text node or an attribute's value: nothing here parses markup.

const MAX_CONTEXT = 40; // symbols shown on either side of an item's dot

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child) element.append(child);
  }
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;
const between = (separator, list) => list.flatMap((element, i) => (i ? [separator, element] : [element]));
const faint = (...children) => html("span", { class: "faint" }, children);
const code = (...children) => html("code", {}, children);
const dotMark = () => html("span", { class: "dot" }, "•");

const symbolHash = (symbol, kind = "symbol") => `#${kind}-${encodeURIComponent(symbols[symbol].name)}`;
const symbolClass = (symbol) => (isToken(symbol) ? "token" : "nonterminal");
const symbolLink = (symbol) => html("a", { href: symbolHash(symbol), class: symbolClass(symbol) }, symbols[symbol].name);
const ruleLink = (rule, text = `${rule}`) => html("a", { href: `#rule-${rule}`, title: ruleText(rule) }, text);

function stateLink(state, text = `${state}`) {
  const title = ruleText(...states[state].kernel[0]);
  return html("a", { href: `#state-${state}`, class: conflictsIn.has(state) && "alarm", title }, text);
}

// ruleWords spells the right side of a rule, or of an item if there is a dot.
function ruleWords(rule, dot, spellSymbol, spellDot, context = MAX_CONTEXT) {
  const { rhs } = rules[rule];
  const at = dot ?? 0;
  return [
    ...(rhs.length ? [] : ["%empty"]),
    ...(at > context ? ["…"] : []),
    ...rhs.slice(Math.max(at - context, 0), at).map(spellSymbol),
    ...(dot === undefined ? [] : [spellDot()]),
    ...rhs.slice(at, at + context).map(spellSymbol),
    ...(at + context < rhs.length ? ["…"] : []),
  ];
}

function ruleText(rule, dot) {
  const name = (symbol) => symbols[symbol].name;
  return `${name(rules[rule].lhs)}: ${ruleWords(rule, dot, name, () => "•").join(" ")}`;
}

const ruleCode = (rule, dot, context) =>
  code(symbolLink(rules[rule].lhs), ": ", between(" ", ruleWords(rule, dot, symbolLink, dotMark, context)));

// actionLink turns "s5", "r2", "acc" or "err" into words.
function actionLink(action) {
  const target = Number(action.slice(1));
  if (action.startsWith("s")) return ["shift ", stateLink(target)];
  if (action.startsWith("r")) return ["reduce ", ruleLink(target)];
  return action === "acc" ? "accept" : "error";
}

// gradually draws the first few of a list into a parent, and returns a button for
// more. This is what keeps a page quick, however large the grammar.
function gradually(parent, list, draw, first, batch) {
  const button = html("button", { class: "more" });
  let shown = 0;
  const show = (n) => {
    fill(parent, {}, list.slice(shown, shown + n).map((element) => draw(element)));
    shown += n;
    button.textContent = `${(list.length - shown).toLocaleString("en")} more`;
    if (shown >= list.length) button.remove();
  };
  button.onclick = () => show(batch);
  show(list.length <= first * 1.25 ? list.length : first);
  return shown < list.length && button;
}

// onScroll presses a button for more whenever it comes near the window.
function onScroll(button) {
  if (!button) return button;
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.at(-1).isIntersecting) return;
      observer.unobserve(button);
      button.click();
      if (button.isConnected) observer.observe(button);
    },
    { rootMargin: "600px" },
  );
  observer.observe(button);
  return button;
}

function words(list, draw, first = 40) {
  if (!list.length) return faint("none");
  const parent = html("code", { class: "words" });
  return [parent, gradually(parent, list, (element) => [draw(element), " "], first, 1000)];
}

// table draws a row for each element. A heading that begins with "=" marks a column
// as narrow as its cells, and "~" one of half the width. An endless table, which
// must end its page, grows as it is scrolled.
function table(headings, list, cells, { endless = false, conflicted = () => false } = {}) {
  const widths = headings.map((heading) => ({ "=": "tight", "~": "half" })[heading[0]]);
  const row = (element) =>
    html("tr", { class: conflicted(element) && "conflicted" }, cells(element).map((cell, i) => html("td", { class: widths[i] }, cell)));
  const head = html("tr", {}, headings.map((heading) => html("th", { scope: "col" }, heading.replace(/^[=~]/, ""))));
  const body = html("tbody", {});
  const more = gradually(body, list, row, endless ? 100 : 30, endless ? 100 : 500);
  return [html("div", { class: "scroll" }, html("table", {}, html("thead", {}, head), body)), html("p", {}, endless ? onScroll(more) : more)];
}

// facts lists [label, value] pairs, but for those that are false.
const facts = (...pairs) =>
  html("dl", { class: "facts" }, pairs.filter(Boolean).map(([label, value]) => [html("dt", {}, label), html("dd", {}, value)]));

const section = (heading, ...children) => html("section", {}, html("h2", {}, heading), children);

// title heads a page, with the addresses of its neighbours if it has any.
function title(heading, note, previous, next) {
  const pager = html("span", { class: "pager" },
    previous && html("a", { href: previous, rel: "prev" }, "← previous"),
    next && html("a", { href: next, rel: "next" }, "next →"));
  return html("div", { class: "title" }, html("h1", {}, heading), faint(note), pager);
}

const neighbours = (i, length, hash) => [i > 0 && hash(i - 1), i + 1 < length && hash(i + 1)];

// Both kinds of diagram are made of labelled boxes.
const BOX_HEIGHT = 24;
const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `13px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
const boxWidth = (text) => Math.ceil(ruler.measureText(text).width / 2) * 2 + 18;

const symbolBox = (symbol) => ({ text: symbols[symbol].name, kind: symbolClass(symbol), href: symbolHash(symbol) });

// drawBox draws a box around the point (x, y).
function drawBox({ text, kind, href }, x, y) {
  const width = boxWidth(text);
  return svg(href ? "a" : "g", { href, class: kind },
    svg("rect", { x: x - width / 2, y: y - BOX_HEIGHT / 2, width, height: BOX_HEIGHT, rx: kind === "token" ? BOX_HEIGHT / 2 : 3 }),
    svg("text", { x, y }, text));
}

