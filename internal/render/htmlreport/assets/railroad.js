// Railroad diagrams. A piece of track has a width, a depth below its main line,
// and a function that draws it with the left end of that line at (x, y).

const BEND = 10; // the radius of a curve
const ROW = BOX_HEIGHT + 10;
const MAX_BRANCHES = 600;
const MAX_STATIONS = 60; // on one branch
const MAX_FORMS = 500; // of shorthand, in one diagram
const FRAME_GAP = 5;
const LABEL_HEIGHT = 22;

const rail = (d) => svg("path", { d });
const curve = (dx, dy, clockwise) => `a${BEND} ${BEND} 0 0 ${Number(clockwise)} ${dx * BEND} ${dy * BEND}`;

function station(box) {
  const width = boxWidth(box.text) + 12;
  return { width, depth: 0, draw: (x, y) => [rail(`M${x} ${y}h6m${width - 12} 0h6`), drawBox(box, x + width / 2, y)] };
}

function sequence(pieces) {
  return {
    width: pieces.reduce((sum, piece) => sum + piece.width, 0),
    depth: Math.max(0, ...pieces.map((piece) => piece.depth)),
    draw: (x, y) => pieces.map((piece) => piece.draw((x += piece.width) - piece.width, y)),
  };
}

// stretched draws a piece, and then straight track up to a width.
const stretched = (piece, width, x, y) => [piece.draw(x, y), rail(`M${x + piece.width} ${y}H${x + width}`)];

function choice(pieces) {
  if (pieces.length === 1) return pieces[0];
  const inner = Math.max(...pieces.map((piece) => piece.width));
  const width = inner + 4 * BEND;
  let depth = -ROW;
  const drops = pieces.map((piece) => (depth += ROW + piece.depth) - piece.depth);
  const draw = (x, y) =>
    pieces.map((piece, i) => {
      const fall = drops[i] - 2 * BEND;
      const turnout = `${curve(1, 1, false)}m${inner} 0${curve(1, -1, false)}`;
      let points = `M${x + BEND} ${y + BEND + fall}${turnout}`;
      if (i === 0) points = `M${x} ${y}h${2 * BEND}m${inner} 0h${2 * BEND}`;
      // The last branch draws the two uprights that all share.
      if (i === pieces.length - 1) points = `M${x} ${y}${curve(1, 1, true)}v${fall}${turnout}v${-fall}${curve(1, -1, true)}`;
      return [rail(points), stretched(piece, inner, x + 2 * BEND, y + drops[i])];
    });
  return { width, depth, draw };
}

// loop goes through body once or more, and through back on each return.
function loop(body, back = sequence([])) {
  const inner = Math.max(body.width, back.width);
  const drop = body.depth + (back.width ? ROW : ROW - BEND);
  const fall = drop - 2 * BEND;
  const draw = (x, y) => [
    rail(`M${x} ${y}h${2 * BEND}m${inner} 0h${2 * BEND}m${-2 * BEND} 0${curve(1, 1, true)}v${fall}${curve(-1, 1, true)}` +
      `m${-inner} 0${curve(-1, -1, true)}v${-fall}${curve(1, -1, true)}`),
    rail(`M${x + 2 * BEND + inner + 1} ${y + drop - 4}l-5 4l5 4`),
    stretched(body, inner, x + 2 * BEND, y),
    stretched(back, inner, x + 2 * BEND, y + drop),
  ];
  return { width: inner + 4 * BEND, depth: drop, draw };
}

function abridged(list, limit, toPiece) {
  const pieces = list.slice(0, limit).map(toPiece);
  return list.length > limit ? [...pieces, station({ text: `… ${list.length - limit} more`, kind: "faint" })] : pieces;
}

// framed draws a dashed line around the alternatives of an inlined symbol, with its name.
function framed(piece, name) {
  const width = Math.max(piece.width, boxWidth(name)) + 2 * FRAME_GAP;
  const depth = piece.depth + LABEL_HEIGHT;
  const above = BOX_HEIGHT / 2 + FRAME_GAP;
  const draw = (x, y) => [
    svg("rect", { class: "frame", x: x + 2, y: y - above, width: width - 4, height: above + depth + BOX_HEIGHT / 2, rx: 4 }),
    svg("text", { class: "faint", x: x + width / 2, y: y + depth + 2 }, name),
    rail(`M${x} ${y}h${FRAME_GAP}`),
    stretched(piece, width - FRAME_GAP, x + FRAME_GAP, y),
  ];
  return { width, depth, draw };
}

// bodiesOf returns the right sides of a nonterminal as they are written, each once and
// without mid-rule actions.
function bodiesOf(nonterminal) {
  if (helpers[nonterminal]?.form) return [[helpers[nonterminal].form]];
  const own = rulesOf[nonterminal];
  return own.flatMap((rule, i) => {
    const form = writtenRules[rule];
    if (!form) return [rules[rule].rhs.filter((symbol) => !isMidRule(symbol))];
    return form === writtenRules[own[i - 1]] ? [] : forms[~form].choices;
  });
}

// track lays out a nonterminal's rules, with left recursion as the loop that it means.
function track(nonterminal) {
  const open = new Set(); // the inlined symbols being drawn, since one may hold a list of itself
  let formsLeft = MAX_FORMS;
  const branch = (parts) => sequence(abridged(parts, MAX_STATIONS, piece));
  const branches = (bodies) => choice(abridged(bodies, MAX_BRANCHES, branch));

  // The way back runs from right to left, so only a single symbol reads right on it.
  const list = (item, separator) =>
    separator.length > 1 || separator.some(isForm)
      ? sequence([branch(item), choice([branch([]), loop(branch([...separator, ...item]))])])
      : loop(branch(item), branch(separator));

  function piece(part) {
    if (!isForm(part)) return station(symbolBox(part));
    const { name, choices, loop: repeated } = forms[~part];
    if (open.has(part) || formsLeft-- <= 0) return station({ text: name ?? "…", kind: name ? "nonterminal" : "faint" });
    if (repeated) return list(repeated.slice(0, 1), repeated.slice(1));
    if (!name) return branches(choices);
    open.add(part);
    const inside = branches(choices);
    open.delete(part);
    return framed(inside, name);
  }

  const bodies = bodiesOf(nonterminal);
  const heads = bodies.filter((rhs) => rhs[0] !== nonterminal);
  const tails = bodies.filter((rhs) => rhs[0] === nonterminal).map((rhs) => rhs.slice(1));
  if (!heads.length || !tails.length) return branches(bodies);
  if (heads.length === 1 && tails.length === 1 && heads[0].length) {
    const separator = tails[0].slice(0, -heads[0].length);
    if (`${tails[0].slice(separator.length)}` === `${heads[0]}`) return list(heads[0], separator);
  }
  return sequence([branches(heads), choice([branch([]), loop(branches(tails))])]);
}

function railroad(nonterminal) {
  const piece = track(nonterminal);
  const [x, y] = [16, BOX_HEIGHT / 2 + FRAME_GAP + 2];
  const ends = rail(`M2 ${y - 7}v14m4 -14v14m0 -7H${x}m${piece.width} 0h10m0 -7v14m4 -14v14`);
  const label = `Railroad diagram of ${symbols[nonterminal].name}`;
  const size = { width: piece.width + 2 * x, height: piece.depth + 2 * y };
  return html("div", { class: "diagram scroll" }, svg("svg", { ...size, class: "railroad", "aria-label": label }, ends, piece.draw(x, y)));
}

