// The pages of states.

const MAX_LISTED_ITEMS = 3; // of a kernel, in the list of states

function statesPage() {
  const cells = (id) => {
    const { kernel } = states[id];
    const items = kernel.slice(0, MAX_LISTED_ITEMS).map((item) => html("div", {}, ruleCode(...item)));
    return [stateLink(id), [items, kernel.length > items.length && faint(`and ${count(kernel.length - items.length, "more item")}`)]];
  };
  return [
    title("States", count(states.length, `${data.method} state`)),
    conflictsIn.size > 0 && facts(["With conflicts", words([...conflictsIn.keys()].sort((a, b) => a - b), stateLink)]),
    table(["=State", "Kernel"], range(0, states.length), cells, { endless: true, conflicted: (id) => conflictsIn.has(id) }),
  ];
}

// actionRows returns what a state does on each token: first where actions compete.
function actionRows(id, shifts) {
  const { contests = [], reductions = [], accepts } = states[id];
  const contested = new Set(contests.map((contest) => contest.token));
  const links = (actions) => between(", ", actions.map(actionLink));
  const contestRows = contests.map(({ token, actions, overruled }) => {
    const [action, ...rivals] = actions.split(" ");
    const conflict = conflictsIn.get(id)?.find((c) => c.token === token);
    const note = () => [
      conflict && [html("a", { href: `#conflict-${conflict.number}`, class: "badge" }, "conflict"), " with ", links(rivals), " "],
      overruled && faint("by precedence, over ", links(overruled.split(" "))),
    ];
    return { on: [token], action, conflict, note };
  });
  const plainRows = [
    { on: accepts ? [END] : [], action: "acc" },
    ...reductions.map(([rule, set]) => ({ on: members(set), action: `r${rule}`, note: () => ruleCode(rule) })),
    ...shifts.map(({ symbol, to }) => ({ on: [symbol], action: `s${to}`, note: () => targetItem(to) })),
  ];
  for (const row of plainRows) row.on = row.on.filter((token) => !contested.has(token));
  return [...contestRows.filter((row) => row.conflict), ...contestRows.filter((row) => !row.conflict), ...plainRows.filter((row) => row.on.length)];
}

function targetItem(state) {
  const { kernel } = states[state];
  return faint(code(ruleText(...kernel[0])), kernel.length > 1 && ` and ${kernel.length - 1} more`);
}

function itemTable(id, items) {
  const isComplete = ([rule, dot]) => dot === rules[rule].rhs.length;
  const lookaheads = new Map(states[id].reductions);
  const cells = ([rule, dot]) => [
    ruleLink(rule),
    ruleCode(rule, dot),
    isComplete([rule, dot]) && words(members(lookaheads.get(rule)), symbolLink, 16),
  ];
  return table(["=Rule", "Item", items.some(isComplete) ? "~Lookaheads" : "="], items, cells);
}

function statePage(id) {
  const { kernel, otherwise, input = [], elided } = states[id];
  const all = transitions(id);
  const gotos = all.filter(({ symbol }) => !isToken(symbol));
  const rows = actionRows(id, all.filter(({ symbol }) => isToken(symbol)));
  const closure = gotos.flatMap(({ symbol }) => rulesOf[symbol].map((rule) => [rule, 0]));
  const isEmpty = ([rule]) => !rules[rule].rhs.length;
  const isStart = entrySymbols[id] === undefined;
  const texts = [...new Set([...kernel, ...closure.filter(isEmpty)].map(([rule]) => writtenAs(rule)))].filter(Boolean);
  const actionCells = ({ on, action, note }) => [actionLink(action), words(on, symbolLink, 16), note?.()];
  const gotoCells = ({ symbol, to }) => [code(symbolLink(symbol)), stateLink(to), targetItem(to)];
  return [
    title(`State ${id}`, isStart ? "a parse starts here" : ["after ", code(symbolLink(entrySymbols[id]))], ...neighbours(id, states.length, (n) => `#state-${n}`)),
    facts(
      input.length > 0 && ["Shortest input", [elided && "… ", words(input, symbolLink, 200)]],
      texts.length > 0 && ["As written", texts.map((text) => html("div", {}, code(text)))],
      !isStart && ["Comes from states", words(where(states, ({ next }) => has(next, id)), stateLink)],
      conflictFact(conflictsIn.get(id))),
    section("Items", itemTable(id, [...kernel, ...closure.filter(isEmpty)])),
    section("Actions",
      rows.length > 0 && table(["=Action", "On", "~"], rows, actionCells, { conflicted: (row) => row.conflict }),
      html("p", {}, faint("On any other token: "), actionLink(otherwise ? `r${otherwise}` : "err"))),
    gotos.length > 0 && section("Gotos", table(["=After", "=State", ""], gotos, gotoCells)),
    closure.length > 0 && section("Closure", itemTable(id, closure)),
  ];
}

