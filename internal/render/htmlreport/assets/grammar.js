// The pages of rules, symbols and sets.

const unreduced = new Set(neverReduced);
const unreducedBadge = (rule) => unreduced.has(rule) && [" ", html("span", { class: "badge" }, "never reduced")];

// writtenAs returns the text that shorthand has made a rule of, if any. The rules of a
// list are made of its name alone.
const writtenAs = (rule) => (helpers[rules[rule].lhs]?.form ? symbols[rules[rule].lhs].name : rules[rule].text);

// ruleTable shows that text once, above the rules that come of it.
function ruleTable(list, options) {
  const rows = list.flatMap((rule, i) => {
    const isFirst = i === 0 || writtenAs(list[i - 1]) !== writtenAs(rule) || rules[list[i - 1]].line !== rules[rule].line;
    return writtenAs(rule) && isFirst ? [{ rule, isHeading: true }, { rule }] : [{ rule }];
  });
  const cells = ({ rule, isHeading }) => {
    const line = faint(`${rules[rule].line}`);
    if (isHeading) return ["", [code(html("b", {}, writtenAs(rule))), faint(" as written")], line];
    return [ruleLink(rule), html("div", { class: writtenAs(rule) && "expanded" }, ruleCode(rule), unreducedBadge(rule)), !writtenAs(rule) && line];
  };
  return table(["=Rule", "", "=Line"], rows, cells, options);
}

const noteOn = (symbol) => symbols[symbol].note && html("p", {}, faint("In rules and states, ", code(symbols[symbol].name), ` ${symbols[symbol].note}.`));

function precedence(token) {
  const { assoc, level } = symbols[token];
  return level && [code(assoc), ` at level ${level}`];
}

const rulesPage = () => [title("Rules", count(rules.length, "rule")), ruleTable(range(0, rules.length), { endless: true })];

function rulePage(id) {
  const { lhs, line, prec = END } = rules[id];
  const statesByDot = new Map([[0, data.starts.includes(id) ? [] : statesThatRead(lhs)]]);
  states.forEach(({ kernel }, state) => {
    for (const [, dot] of kernel.filter(([rule]) => rule === id)) {
      if (!statesByDot.has(dot)) statesByDot.set(dot, []);
      statesByDot.get(dot).push(state);
    }
  });
  const competes = (conflict) =>
    conflict.group.reduces.includes(id) || conflict.group.shifts.some(([rule, dot]) => rule === id && rules[id].rhs[dot] === conflict.token);
  const dots = [...statesByDot.keys()].sort((a, b) => a - b);
  return [
    title(`Rule ${id}`, `line ${line}`, ...neighbours(id, rules.length, (n) => `#rule-${n}`)),
    html("p", {}, ruleCode(id, undefined, Infinity), unreducedBadge(id)),
    facts(
      writtenAs(id) && ["As written", code(writtenAs(id))],
      precedence(prec) && ["Precedence", [precedence(prec), ", that of ", code(symbolLink(prec))]],
      ["Complete in states", words(statesThatReduce((rule) => rule === id), stateLink)],
      conflictFact(conflicts.filter(competes))),
    section("Items", table(["Item", "States"], dots, (dot) => [ruleCode(id, dot), words(statesByDot.get(dot), stateLink)])),
    section(["The rules of ", code(symbolLink(lhs))], ruleTable(rulesOf[lhs])),
  ];
}

function symbolsPage() {
  const nonterminalCells = (symbol) => [code(symbolLink(symbol)), words(rulesOf[symbol], ruleLink, 16)];
  const levels = [...Map.groupBy(tokens.filter(precedence), (token) => symbols[token].level)].sort(([a], [b]) => a - b);
  const levelCells = ([level, list]) => [`${level}`, code(symbols[list[0]].assoc), words(list, symbolLink)];
  return [
    title("Symbols", `${count(tokens.length, "token")} · ${count(nonterminals.length, "nonterminal")}`),
    section("Tokens", words(tokens, symbolLink, 120)),
    levels.length > 0 && section("Precedence, from the lowest", table(["=Level", "=", "Tokens"], levels, levelCells)),
    section("Nonterminals", table(["=Nonterminal", "Rules"], nonterminals, nonterminalCells, { endless: true })),
  ];
}

// setLabel is the link to a set, and also the place that the link leads to.
const setLabel = (symbol, kind) => html("a", { href: symbolHash(symbol, kind), "data-place": kind }, kind.toUpperCase());
const setWords = (symbol, kind, first) => words(members(symbols[symbol][kind]), symbolLink, first);

function tokenFacts(id) {
  const holders = (kind) =>
    words(nonterminals.filter((symbol) => has(symbols[symbol][kind], id)), (symbol) => html("a", { href: symbolHash(symbol, kind) }, symbols[symbol].name));
  return facts(
    symbols[id].declared && ["Declared as", code(symbols[id].declared)],
    precedence(id) && ["Precedence", precedence(id)],
    ["In FIRST of", holders("first")],
    ["In FOLLOW of", holders("follow")],
    ["Shifted in states", words(statesThatRead(id), stateLink)],
    ["Leads to states", words(statesEnteredBy(id), stateLink)],
    ["Lookahead in states", words(statesThatReduce((_, set) => has(set, id)), stateLink)],
    conflictFact(conflicts.filter((conflict) => conflict.token === id)));
}

function nonterminalFacts(id) {
  return facts(
    ["Nullable", symbols[id].nullable ? "yes" : "no"],
    [setLabel(id, "first"), setWords(id, "first")],
    [setLabel(id, "follow"), setWords(id, "follow")],
    ["Begins in states", words(statesThatRead(id), stateLink)],
    ["Leads to states", words(statesEnteredBy(id), stateLink)],
    conflictFact(conflicts.filter((conflict) => conflict.group.reduces.some((rule) => rules[rule].lhs === id))));
}

function symbolPage(id) {
  const { name, line } = symbols[id];
  const uses = where(rules, (rule) => rule.rhs.includes(id) || rule.prec === id);
  const note = [isMidRule(id) ? "mid-rule action" : symbolClass(id), line && `first seen on line ${line}`].filter(Boolean).join(", ");
  return [
    title(code(name), note, ...neighbours(id, symbols.length, symbolHash)),
    isToken(id) ? tokenFacts(id) : [railroad(id), noteOn(id), nonterminalFacts(id), section("Rules", ruleTable(rulesOf[id]))],
    section("Used in", uses.length ? ruleTable(uses) : faint("no rule")),
  ];
}

function setsPage() {
  const cells = (symbol) => [
    code(html("a", { href: symbolHash(symbol, "first") }, symbols[symbol].name)),
    html("span", { title: symbols[symbol].note }, symbols[symbol].nullable ? "yes" : faint("no", helpers[symbol]?.form && symbols[symbol].note && ", as one or more")),
    setWords(symbol, "first", 16),
    setWords(symbol, "follow", 16),
  ];
  return [
    title("Sets", "the tokens that can begin each nonterminal, and those that can follow it"),
    table(["=Nonterminal", "=Nullable", "FIRST", "FOLLOW"], nonterminals.slice(1), cells, { endless: true }),
  ];
}

