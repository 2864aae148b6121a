package runtime // if yyWithTry

// Trying a token may reduce the whole stack, as the end of the input does inside a
// long right-recursive list. Doing that at each error or keyword would take quadratic
// time. So a long walk down the stack notes, every so many entries, where it has
// ended, and a later walk that comes the same way jumps there.
//
// A note holds for as long as the entry that it was made at stays on the stack. The
// entry is marked, and the parser wipes the mark whenever it writes an entry.

// yyShortcutGap is the distance between two notes, and how far a walk goes before it looks for one.
const yyShortcutGap = 32

// yyShortcuts holds the notes. It is nil until a parse has shown that it may need some.
type yyShortcuts struct {
	notes    map[yyRoute]yyNote
	versions map[int]int // by depth: how often the entry there has been marked

	// Of the walk under way.
	next   int    // the depth at which to look again
	rest   yyRest // where it has last been
	passed []yyRest
}

// A yyRest is a stack on the way of a walk: the first depth frames, and a state on top.
type yyRest struct {
	depth, state, reductions int
	conflict                 bool // if yyWithGLR
}

type yyRoute struct {
	depth, state, token int
	way                 yyWay
}

type yyNote struct {
	version int
	end     yyRest // whose reductions count from the note
}

func (m *yyMachine) keepShortcuts() {
	if m.shortcuts == nil {
		m.shortcuts = &yyShortcuts{}
	}
}

func (c *yyShortcuts) begin(depth, state int) {
	c.next, c.rest, c.passed = (depth/yyShortcutGap-1)*yyShortcutGap, yyRest{depth: depth, state: state}, c.passed[:0]
}

// goOn is told of each stack that is shorter than any before, and returns it, or one further on.
func (c *yyShortcuts) goOn(frames []yyFrame, at yyRest, token int, way yyWay) yyRest {
	if at.depth < c.next {
		if note, ok := c.notes[yyRoute{at.depth, at.state, token, way}]; ok && frames[at.depth-1].isNoted && note.version == c.versions[at.depth] {
			note.end.reductions += at.reductions
			note.end.conflict = note.end.conflict || at.conflict // if yyWithGLR
			at = note.end
		} else {
			c.passed = append(c.passed, at)
		}
		c.next = at.depth / yyShortcutGap * yyShortcutGap
	}
	c.rest = at
	return at
}

// end makes the notes of a walk.
func (c *yyShortcuts) end(frames []yyFrame, token int, way yyWay) {
	for _, at := range c.passed {
		if c.notes == nil {
			c.notes, c.versions = map[yyRoute]yyNote{}, map[int]int{}
		}
		if frame := &frames[at.depth-1]; !frame.isNoted {
			frame.isNoted = true
			c.versions[at.depth]++
		}
		note := yyNote{c.versions[at.depth], c.rest}
		note.end.reductions -= at.reductions
		c.notes[yyRoute{at.depth, at.state, token, way}] = note
	}
}
