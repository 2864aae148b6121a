package lalr

import (
	"errors"
	"fmt"
)

// Limits on an automaton, whose size can be exponential in its grammar's. They
// keep Build within seconds and within 2 GB.
const (
	maxStates          = 500_000
	maxCanonicalStates = 200_000
	maxItems           = 10_000_000    // in the closures of all states together
	maxEntries         = 10_000_000    // actions, conflicts and resolutions together
	maxFollowBits      = 3_000_000_000 // gotos times tokens
	maxIELRSteps       = 50_000_000
)

// A limitError says which limit an automaton has passed.
type limitError struct {
	limit int64
	unit  string
}

func (e limitError) Error() string { return fmt.Sprintf("the limit of %d %s", e.limit, e.unit) }

// checkSize reports a count of states or of items that is past its limit, or a cancelled build.
func (x *index) checkSize(states, stateLimit, items int) error {
	switch {
	case states > stateLimit:
		return limitError{int64(stateLimit), "states"}
	case items > maxItems:
		return limitError{maxItems, "items"}
	}
	return x.cancelled()
}

// tooLarge words the passing of a limit, and says what to do about it.
func tooLarge(x *index, construction Construction, limit error) error {
	if !errors.As(limit, new(limitError)) {
		return limit
	}
	name, advice := "LR", "simplify or split the grammar"
	switch construction {
	case Canonical:
		name, advice = "canonical LR(1)", "use ielr (--lr=ielr or %define lr.type ielr), which parses alike with far fewer states"
	case IELR:
		name, advice = "IELR(1)", "use lalr, or simplify the grammar"
	}
	return x.Diagnosticf(x.Rules[0].Pos, "the %s automaton passes %v; %s", name, limit, advice)
}

// checkFollowBits reports an automaton whose follow sets would be too large.
func checkFollowBits(a *Automaton) error {
	var gotos int64
	for id := range a.States {
		gotos += int64(len(a.Gotos(StateID(id))))
	}
	if gotos*int64(a.Grammar.NumTokens) > maxFollowBits {
		return limitError{maxFollowBits, "gotos times tokens"}
	}
	return nil
}
