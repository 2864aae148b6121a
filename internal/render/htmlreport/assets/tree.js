// Derivation trees, drawn from the root down. Nothing here recurses, since a tree
// may be as deep as the grammar is long.

const LEVEL = 46;
const SPACING = 6;
const MAX_YIELD = 5; // tokens shown under a nonterminal whose inside does not matter

// unflatten returns a derivation's nodes, each before its children.
function unflatten(derivation, example) {
  const nodes = [];
  const add = (parent, box, position = parent?.children.length) => {
    const node = { box, parent, children: [], level: parent ? parent.level + 1 : 0 };
    parent?.children.splice(position, 0, node);
    nodes.push(node);
    return node;
  };
  const parents = []; // a node for each of its children that is still to come
  const dots = [];
  for (const [symbol, arity, dot, from, to] of derivation.nodes) {
    const node = add(parents.pop(), symbolBox(symbol));
    for (let i = 0; i < arity; i++) parents.push(node);
    if (dot >= 0) {
      node.box.kind = "competing";
      dots.push([node, dot]);
    } else if (arity <= 0 && !isToken(symbol)) {
      const names = example.tokens.slice(from, Math.min(to, from + MAX_YIELD)).map((token) => symbols[token].name);
      add(node, { text: names.join(" ") + (to - from > MAX_YIELD ? " …" : "") || "ε", kind: "faint" });
    }
  }
  for (const [node, dot] of dots) add(node, { text: "•", kind: "dot" }, dot);
  return nodes;
}

// arrange gives each subtree a strip of its own, and puts its root over its children.
function arrange(nodes) {
  const ownWidth = (node) => boxWidth(node.box.text) + SPACING;
  for (const node of nodes.toReversed()) {
    node.inner = node.children.reduce((sum, child) => sum + child.width, 0);
    node.width = Math.max(node.inner, ownWidth(node));
  }
  nodes[0].left = 0;
  for (const node of nodes) {
    let left = node.left + (node.width - node.inner) / 2;
    for (const child of node.children) child.left = (left += child.width) - child.width;
    node.y = node.level * LEVEL + BOX_HEIGHT / 2 + 2;
  }
  for (const node of nodes.toReversed()) {
    const { left, width } = node;
    const children = node.children.filter((child) => child.box.kind !== "dot");
    const middle = children.length ? (children[0].x + children.at(-1).x) / 2 : left + width / 2;
    node.x = Math.min(Math.max(middle, left + ownWidth(node) / 2), left + width - ownWidth(node) / 2);
  }
}

function drawEdge({ parent, box, x, y }) {
  if (!parent || (box.kind === "dot" && parent.children.length > 1)) return null;
  const top = parent.y + BOX_HEIGHT / 2;
  return svg("path", {
    d: `M${parent.x} ${top}V${top + 11}H${x}V${y - BOX_HEIGHT / 2}`,
    class: parent.box.kind === "competing" && "competing",
    "stroke-dasharray": box.kind === "faint" && "2 3",
  });
}

function drawTree(derivation, example) {
  const nodes = unflatten(derivation, example);
  arrange(nodes);
  const { width } = nodes[0];
  const height = nodes.reduce((lowest, node) => Math.max(lowest, node.y), 0) + BOX_HEIGHT / 2 + 2;
  // A wide tree shrinks to fit, but only while it can still be read.
  const attributes = { class: "tree", width, height, viewBox: `0 0 ${width} ${height}`, style: `min-width: ${width * 0.68}px` };
  const boxes = nodes.map((node) => drawBox(node.box, node.x, node.y));
  return html("div", { class: "scroll" }, svg("svg", { ...attributes, "aria-label": "Derivation tree" }, nodes.map(drawEdge), boxes));
}

