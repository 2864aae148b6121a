package lalr

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gaur-yacc/gaur/spec"
)

// A Construction is a way to build states and their lookaheads. Its values are
// those of the --lr flag.
type Construction string

// The constructions.
const (
	LALR      Construction = "lalr"      // LALR(1), as in yacc
	IELR      Construction = "ielr"      // behaves as Canonical does, at about the size of LALR
	Canonical Construction = "canonical" // Knuth's LR(1)
	SLR       Construction = "slr"       // reduces on the FOLLOW set of the left side
	LR0       Construction = "lr0"       // reduces whatever follows
)

// Title returns the name that textbooks give to the construction, such as LALR(1).
func (c Construction) Title() string {
	switch c {
	case LR0:
		return "LR(0)"
	case Canonical:
		return "canonical LR(1)"
	}
	return strings.ToUpper(string(c)) + "(1)"
}

// Build returns the automaton of g. The construction "" is the one that the
// grammar asks for, which is LALR unless it says otherwise. Conflicts are no
// error; an automaton past the limits of size is, of type [spec.Diagnostic].
func Build(g *spec.Grammar, construction Construction) (*Automaton, error) {
	return BuildContext(context.Background(), g, construction)
}

// BuildContext is like [Build], but gives up soon after ctx is cancelled, with its error.
func BuildContext(ctx context.Context, g *spec.Grammar, construction Construction) (*Automaton, error) {
	if construction == "" {
		construction = Construction(g.Settings.Construction)
	}
	if construction == "" {
		construction = LALR
	}
	if !slices.Contains([]Construction{LALR, IELR, Canonical, SLR, LR0}, construction) {
		return nil, fmt.Errorf("unknown construction %q", construction)
	}
	x := newIndex(g)
	x.cancelled = ctx.Err
	a := &Automaton{Grammar: g, Construction: construction}
	if err := buildLR0(a, x); err != nil {
		return nil, tooLarge(x, LR0, err)
	}
	if err := refine(a, x); err != nil {
		return nil, tooLarge(x, construction, err)
	}
	if err := resolve(a); err != nil {
		return nil, tooLarge(x, construction, err)
	}
	return a, nil
}

// refine gives lookaheads to an LR(0) automaton, and splits its states if its
// construction does.
func refine(a *Automaton, x *index) error {
	switch a.Construction {
	case LALR:
		addLALRLookaheads(a, x)
	case IELR:
		addLALRLookaheads(a, x)
		return splitStates(a, x)
	case Canonical:
		return buildCanonical(a, x)
	case SLR:
		addSLRLookaheads(a)
	case LR0:
		addLR0Lookaheads(a)
	}
	return nil
}
