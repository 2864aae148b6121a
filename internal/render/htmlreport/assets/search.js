// The search box, and the nearest name for an address that has none.

const MAX_RESULTS = 30;
const MAX_COMPARED = 60; // letters of a misspelt name

const searchBox = document.getElementById("search");
const results = document.getElementById("results");
let ruleTexts; // in lower case, made for the first search

// distance is Levenshtein's.
function distance(a, b) {
  let above = range(0, b.length + 1);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) row.push(Math.min(above[j] + (a[i] !== b[j]), above[j + 1] + 1, row[j] + 1));
    above = row;
  }
  return above.at(-1);
}

// spellings returns a symbol's names in lower case, with and without quotes.
const spellings = ({ name, declared = name }) => [name, declared, name.replace(/^(["'])(.+)\1$/, "$2")].map((text) => text.toLowerCase());

function nearestSymbol(name) {
  const wanted = name.toLowerCase().slice(0, MAX_COMPARED);
  const distances = symbols.map((symbol) => Math.min(...spellings(symbol).map((text) => distance(wanted, text.slice(0, MAX_COMPARED)))));
  return distances.reduce((best, d, id) => (d < distances[best] ? id : best), 0);
}

function matchingSymbols(query) {
  const tests = [(text) => text === query, (text) => text.startsWith(query), (text) => text.includes(query)];
  const ranked = symbols.map((symbol, id) => ({ id, rank: tests.findIndex((test) => spellings(symbol).some(test)) }));
  return ranked.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank).map(({ id }) => id);
}

// search returns the address, text and kind of the best matches.
function search(query) {
  const symbolResult = (id) => [symbolHash(id), symbols[id].name, symbolClass(id)];
  const ruleResult = (id) => [`#rule-${id}`, ruleText(id), `rule ${id}`];
  const found = [];
  const [, kind = "", digits] = query.match(/^(s|state|r|rule)? ?(\d+)$/) ?? [];
  const n = Number(digits);
  if (n < states.length && !kind.startsWith("r")) found.push([`#state-${n}`, ruleText(...states[n].kernel[0]), `state ${n}`]);
  if (n < rules.length && !kind.startsWith("s")) found.push(ruleResult(n));
  found.push(...matchingSymbols(query).slice(0, MAX_RESULTS).map(symbolResult));
  ruleTexts ??= rules.map((_, id) => `${ruleText(id)} ${rules[id].text ?? ""}`.toLowerCase());
  const terms = query.split(/\s+/);
  found.push(...where(ruleTexts, (text) => terms.every((term) => text.includes(term))).slice(0, MAX_RESULTS).map(ruleResult));
  if (found.length) return found;
  if (!digits) return [symbolResult(nearestSymbol(query)).with(2, "no match; the nearest name")];
  const [noun, last] = kind.startsWith("r") ? ["rule", rules.length - 1] : ["state", states.length - 1];
  return [[`#${noun}-${last}`, `${noun} ${last}`, "no match; the nearest"]];
}

function select(index) {
  const options = [...results.children];
  const chosen = options.at(index % options.length);
  for (const option of options) option.setAttribute("aria-selected", option === chosen);
  searchBox.setAttribute("aria-activedescendant", chosen?.id ?? "");
  chosen?.scrollIntoView({ block: "nearest" });
}

function showResults(query) {
  const option = ([href, text, kind], i) => html("a", { href, id: `result-${i}`, role: "option", tabindex: "-1" }, code(text), faint(kind));
  results.replaceChildren(...(query ? search(query) : []).map(option));
  results.hidden = !query;
  searchBox.setAttribute("aria-expanded", !results.hidden);
  select(0);
}

searchBox.oninput = searchBox.onfocus = () => showResults(searchBox.value.trim().toLowerCase());
searchBox.onblur = () => showResults("");
results.onmousedown = (event) => event.preventDefault(); // or the box would lose focus before the click
results.onclick = () => searchBox.blur();

searchBox.onkeydown = (event) => {
  const selected = [...results.children].findIndex((option) => option.getAttribute("aria-selected") === "true");
  const action = {
    ArrowDown: () => select(selected + 1),
    ArrowUp: () => select(selected - 1),
    Enter: () => results.children[selected]?.click(),
    Escape: () => searchBox.blur(),
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
};

