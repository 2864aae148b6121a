// Addresses, keys and themes.

const main = document.querySelector("main");
const keysDialog = document.getElementById("keys");

const SECTIONS = [
  { name: "conflicts", label: "Conflicts", key: "c", page: conflictsPage, first: conflicts.length > 0 && "#conflict-1" },
  { name: "rules", label: "Rules", key: "r", page: rulesPage, first: "#rule-0" },
  { name: "symbols", label: "Symbols", key: "y", page: symbolsPage, first: symbolHash(0) },
  { name: "sets", label: "Sets", key: "f", page: setsPage, first: symbolHash(nonterminals[1], "first") },
  { name: "states", label: "States", key: "s", page: statesPage, first: "#state-0" },
];

const NUMBERED = new Map([
  ["conflict", { first: 1, length: conflicts.length, page: conflictPage }],
  ["rule", { first: 0, length: rules.length, page: rulePage }],
  ["state", { first: 0, length: states.length, page: statePage }],
]);

const missingPage = (what, nearest) => [title(`There is no ${what}`), nearest && html("p", {}, "The nearest is ", nearest, ".")];

function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // a % that was typed as it is
  }
}

// route returns the section that an address belongs to, and its page.
function route(address) {
  const [, kind, name] = address.match(/^(\w*)-?(.*)$/s);
  if (NUMBERED.has(kind)) {
    const { first, length, page } = NUMBERED.get(kind);
    const nearest = Math.min(Math.max(parseInt(name) || 0, first), first + length - 1);
    const link = length > 0 && html("a", { href: `#${kind}-${nearest}` }, `${kind} ${nearest}`);
    return [`${kind}s`, link && name === `${nearest}` ? page(nearest - first) : missingPage(`${kind} ${name}`, link)];
  }
  if (["symbol", "first", "follow"].includes(kind)) {
    const page = symbolIDs.has(name) ? symbolPage(symbolIDs.get(name)) : missingPage(`symbol ${name}`, code(symbolLink(nearestSymbol(name))));
    return [kind === "symbol" ? "symbols" : "sets", page];
  }
  const section = SECTIONS.find((s) => s.name === (address || "conflicts"));
  return section ? [section.name, section.page()] : ["", missingPage(`page ${address}`)];
}

// Each entry of the history keeps the page that was drawn for it, so that going
// back finds it as long, and as far scrolled, as it was left.
const MAX_KEPT = 20;
const visits = new Map();
let visit;

function show() {
  if (visit) visit.scroll = scrollY;
  const address = decode(location.hash.slice(1));
  visit = visits.get(history.state);
  if (!visit) {
    const [section, page] = route(address);
    visit = { section, page: html("div", {}, page), scroll: 0 };
    history.replaceState(performance.timeOrigin + performance.now(), "");
    visits.set(history.state, visit);
    if (visits.size > MAX_KEPT) visits.delete(visits.keys().next().value);
  }
  main.replaceChildren(visit.page);
  main.focus({ preventScroll: true });
  scrollTo(0, visit.scroll);
  document.title = `${main.querySelector("h1").textContent} · ${data.file}`;
  for (const link of document.querySelectorAll("header nav a")) link.ariaCurrent = link.hash === `#${visit.section}` ? "page" : null;

  const place = [...main.querySelectorAll("[data-place]")].find((label) => address.startsWith(`${label.dataset.place}-`));
  place?.parentNode.nextSibling.classList.add("current");
  place?.scrollIntoView({ block: "nearest" });
}

// step goes to the next or previous thing: a card of the first page, or a page.
function step(forward) {
  const cards = [...main.querySelectorAll(".card")];
  if (main.querySelector(".pager a")) {
    main.querySelector(forward ? "[rel=next]" : "[rel=prev]")?.click();
  } else if (cards.length) {
    const card = cards[cards.indexOf(document.activeElement.closest(".card")) + (forward ? 1 : -1)];
    card?.focus({ preventScroll: true });
    card?.scrollIntoView();
  } else if (forward) {
    location.hash = SECTIONS.find((section) => section.name === visit.section)?.first || location.hash;
  }
}

// withStorage does without storage where a browser denies it to files.
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
  withStorage((storage) => storage.setItem("gaur-theme", dataset.theme));
}

const KEYS = new Map([
  ["/", () => (searchBox.focus(), searchBox.select())],
  ["?", () => keysDialog.showModal()],
  ["j", () => step(true)],
  ["k", () => step(false)],
  ["t", switchTheme],
  ...SECTIONS.map(({ key, name }) => [key, () => (location.hash = name)]),
]);

addEventListener("keydown", (event) => {
  if (event.target === searchBox || keysDialog.open || event.ctrlKey || event.metaKey || event.altKey || !KEYS.has(event.key)) return;
  event.preventDefault();
  KEYS.get(event.key)();
});
addEventListener("hashchange", show);
document.getElementById("theme").onclick = switchTheme;
document.getElementById("show-keys").onclick = KEYS.get("?");
document.documentElement.dataset.theme = withStorage((storage) => storage.getItem("gaur-theme")) ?? "";
fill(document.querySelector("header nav"), {}, SECTIONS.map(({ name, label, key }) =>
  html("a", { href: `#${name}`, "aria-keyshortcuts": key }, label, name === "conflicts" && conflicts.length > 0 && [" ", html("span", { class: "badge" }, `${conflicts.length}`)])));
history.scrollRestoration = "manual";
show();
