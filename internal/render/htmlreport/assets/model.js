// The grammar and its automaton, as data.go wrote them, and what follows from them.

const data = JSON.parse(document.getElementById("data").textContent);
const { symbols, rules, states, groups = [], neverReduced = [] } = data;
const END = 0; // the token $end

const isToken = (symbol) => symbol < data.numTokens;
const isMidRule = (symbol) => /^\$\$\d+$/.test(symbols[symbol].name);
const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);
const tokens = range(0, data.numTokens);
const nonterminals = range(data.numTokens, symbols.length);
const symbolIDs = new Map(symbols.map((symbol, id) => [symbol.name, id]));

const rulesOf = symbols.map(() => []);
rules.forEach((rule, id) => {
  rule.rhs ??= [];
  rulesOf[rule.lhs].push(id);
});

// The rules as they are written; package written describes these. A part is a symbol,
// or else the complement of an index in forms.
const { forms, rules: writtenRules, helpers } = data.written;
const isForm = (part) => part < 0;

// Conflicts are numbered from 1, group by group.
const conflicts = groups.flatMap((group) => group.conflicts.map((conflict) => Object.assign(conflict, { group, cause: data.causes[conflict.cause] })));
conflicts.forEach((conflict, i) => (conflict.number = i + 1));
const conflictsIn = Map.groupBy(conflicts, (conflict) => conflict.state);

const isReduceReduce = (conflict) => conflict.rival.startsWith("r");

function members(set = 0) {
  const runs = data.sets[set];
  const list = [];
  for (let i = 0; i < runs.length; i += 2) {
    for (let n = runs[i]; n <= runs[i + 1]; n++) list.push(n);
  }
  return list;
}

function has(set = 0, n) {
  const runs = data.sets[set];
  let low = 0;
  for (let high = runs.length / 2; low < high; ) {
    const middle = (low + high) >> 1;
    if (runs[2 * middle + 1] < n) low = middle + 1;
    else high = middle;
  }
  return runs[2 * low] <= n;
}

// The symbol over which every transition into a state goes; a start state has none.
const entrySymbols = states.map(({ kernel: [[rule, dot]] }) => rules[rule].rhs[dot - 1]);

const transitions = (state) =>
  members(states[state].next)
    .map((to) => ({ symbol: entrySymbols[to], to }))
    .sort((a, b) => a.symbol - b.symbol);

// where returns the indexes of the elements that pass a test.
function where(list, test) {
  const found = [];
  list.forEach((element, i) => test(element) && found.push(i));
  return found;
}

const statesEnteredBy = (symbol) => where(entrySymbols, (entry) => entry === symbol);

function statesThatRead(symbol) {
  const reads = []; // by set, since many states share one
  return where(states, ({ next = 0 }) => (reads[next] ??= members(next).some((to) => entrySymbols[to] === symbol)));
}

const statesThatReduce = (test) => where(states, ({ reductions = [] }) => reductions.some(([rule, set]) => test(rule, set)));

