// The first page, which lists the conflicts, and the page of each.

const MAX_SHIFT_ITEMS = 3;

const conflictKind = (conflict) => (isReduceReduce(conflict) ? "reduce/reduce" : "shift/reduce");

const conflictLink = (conflict) =>
  html("a", { href: `#conflict-${conflict.number}`, class: "badge" }, `${symbols[conflict.token].name} in ${conflict.state}`);

// conflictFact is the entry that leads from another page to its conflicts.
const conflictFact = (list = []) => list.length > 0 && ["Conflicts", words(list, conflictLink, 16)];

function shellWord(word) {
  if (/^([\w.=-]+|'[^'\\\w]')$/.test(word)) return word;
  return word.includes("'") ? `"${word.replace(/["\\$`]/g, "\\$&")}"` : `'${word}'`;
}

function traceCommand(input, start) {
  const flags = [data.construction !== "lalr" && `--lr=${data.construction}`, data.starts.length > 1 && `--start=${symbols[start].name}`];
  const names = input.length ? input.map((token) => symbols[token].name) : [""];
  return html("code", { class: "command" }, ["gaur", "trace", ...flags.filter(Boolean), data.file, ...names].map(shellWord).join(" "));
}

function exampleFacts(example) {
  const input = example.tokens.toSpliced(example.at, 0, null);
  return facts(
    ["Input", words(input, (token) => (token === null ? dotMark() : symbolLink(token)), 200)],
    example.text && ["As text", code(example.text)],
    !example.reached && ["Note", data.notReached],
    input.length < 200 && ["Try it", traceCommand(example.tokens, example.start)],
  );
}

// fromShorthand names the shorthand that a rule was made from, if any.
const fromShorthand = (rule) => writtenAs(rule) && [", from ", code(writtenAs(rule))];

// side shows one of the two readings of a conflict.
function side(conflict, isRival) {
  const action = isRival ? conflict.rival : `r${conflict.rule}`;
  const rule = action.startsWith("r") ? Number(action.slice(1)) : undefined;
  const items = rule === undefined
    ? states[conflict.state].kernel.concat(conflict.group.shifts.filter(([, dot]) => dot === 0)).filter(([r, dot]) => rules[r].rhs[dot] === conflict.token)
    : [[rule, rules[rule].rhs.length]];
  const taken = states[conflict.state].contests.find((contest) => contest.token === conflict.token).actions.split(" ")[0];
  const example = conflict.examples?.find((e) => e.derivations.some((d) => Boolean(d.rival) === isRival));
  return html("figure", { class: "side" },
    html("figcaption", {}, actionLink(action), " ", action === taken && html("span", { class: "badge calm" }, "the parser's choice")),
    items.slice(0, MAX_SHIFT_ITEMS).map((item) => html("div", {}, ruleCode(...item), " ", html("small", {}, ruleLink(item[0], `line ${rules[item[0]].line}`), fromShorthand(item[0])))),
    items.length > MAX_SHIFT_ITEMS && faint(`and ${count(items.length - MAX_SHIFT_ITEMS, "more item")}`),
    example && conflict.cause.name !== "ambiguity" && exampleFacts(example),
    example
      ? drawTree(example.derivations.find((d) => Boolean(d.rival) === isRival), example)
      : conflict.cause.name !== "unexamined" && html("p", { class: "faint" }, "No input that takes this side can be shown."));
}

// fixText shows an Advice, whose sentences come finished from package conflicts.
const fixText = ({ purpose, edits, note }) => [
  purpose,
  edits.map(({ before, code, after }) => html("div", {}, before, html("code", { class: "edit" }, code), after)),
  faint(note),
];

function conflictCard(conflict) {
  const { group, cause, examples = [] } = conflict;
  for (const example of examples) example.tokens ??= [];
  const others = group.conflicts.filter((other) => other !== conflict);
  return html("article", { class: "card", tabindex: "-1" },
    html("div", { class: "title" },
      html("h2", {},
        html("a", { href: `#conflict-${conflict.number}` }, conflictKind(conflict)),
        " on ", code(symbolLink(conflict.token)), " in ", html("a", { href: `#state-${conflict.state}` }, `state ${conflict.state}`)),
      html("span", { class: "badge" }, cause.title),
      faint(cause.meaning)),
    cause.name === "ambiguity" && examples.map(exampleFacts),
    html("div", { class: "sides" }, side(conflict, true), side(conflict, false)),
    facts(
      ["At stake", group.stake],
      group.decide && ["Decide", group.decide],
      ...(group.fixes ?? []).map((fix, i) => [i ? "Or" : "Fix", fixText(fix)]),
      group.advice && ["Advice", group.advice],
      group.avoid && ["Avoid", group.avoid],
      others.length > 0 && ["Same rules", words(others, conflictLink, 12)]));
}

// groupSummary has one line for each group.
const groupSummary = () =>
  table(["=Group", "=Cause", "=Conflicts", "=Line", "At stake"], groups, (group) => {
    const lead = group.conflicts[group.lead];
    const link = html("a", { href: `#conflict-${lead.number}` }, `${groups.indexOf(group) + 1}`);
    return [link, lead.cause.name, `${group.conflicts.length}`, ruleLink(lead.rule, `${rules[lead.rule].line}`), group.summary];
  }, { conflicted: (group) => group.refuses });

function conflictsPage() {
  const reduceReduce = conflicts.filter(isReduceReduce).length;
  const sizes = [count(tokens.length, "token"), count(nonterminals.length, "nonterminal"), count(rules.length, "rule"), count(states.length, `${data.method} state`)];
  const kinds = `${conflicts.length - reduceReduce} shift/reduce and ${reduceReduce} reduce/reduce, in ${count(groups.length, "group")} by the rules that compete.`;
  const cards = html("div", {});
  const more = gradually(cards, groups, (group) => conflictCard(group.conflicts[group.lead]), 8, 8);
  const starts = data.starts.map((rule) => rules[rule].rhs[0]);
  return [
    title(conflicts.length ? count(conflicts.length, "conflict") : "No conflicts", sizes.join(" · ")),
    conflicts.length > 0 && [html("p", {}, kinds), groupSummary()],
    neverReduced.length > 0 && facts(["Never reduced", words(neverReduced, (rule) => ruleLink(rule, `rule ${rule}`))]),
    cards,
    onScroll(more),
    !conflicts.length && starts.map((start) => section(["The grammar starts at ", code(symbolLink(start))], railroad(start))),
  ];
}

function conflictPage(i) {
  return [
    title(`Conflict ${i + 1}`, `of ${conflicts.length}`, ...neighbours(i, conflicts.length, (n) => `#conflict-${n + 1}`)),
    conflictCard(conflicts[i]),
  ];
}

