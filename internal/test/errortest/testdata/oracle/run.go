package main

// A parser is a generated one, behind its adapter.
type parser interface {
	parse(*run) int
}

type token struct{ code, value int }

// A report is a syntax error. A plain parser gives only its place.
type report struct {
	at, code int
	expected []int
	steps    []step
}

type step struct {
	kind string
	code int
}

// A run is the input of a parse, and the record of it.
type run struct {
	input []token
	end   int  // the code that follows the input
	brief bool // the input ends at the first error

	reads   int
	actions int
	values  uint32 // a hash of the actions and their values, in order
	events  uint32 // one of those and the calls of Lex among them
	reports []report
	status  int

	looped        bool
	loopedOnToken bool // with a lookahead
}

// current is the run that actions report to.
var current *run

func mix(hash uint32, n int) uint32 { return (hash^uint32(n))*16777619 + 1 }

func (r *run) lex() (code, value int) {
	r.reads++
	r.events = mix(r.events, -1)
	if r.reads > len(r.input) || r.brief && len(r.reports) > 0 {
		return r.end, len(r.input) + 1
	}
	return r.input[r.reads-1].code, r.input[r.reads-1].value
}

func (r *run) Error(string) { r.add(report{at: r.reads - 1}) }

func (r *run) add(e report) { r.reports = append(r.reports, e) }

type endlessLoop struct{}

// act is every action. It returns $$.
func act(lookahead, rule int, values ...int) int {
	hash := mix(0, rule)
	for _, value := range values {
		hash = mix(hash, value)
	}
	r := current
	r.values, r.events = mix(r.values, int(hash)), mix(r.events, int(hash))
	if r.actions++; r.actions > 1000*(len(r.input)+10) {
		r.loopedOnToken = lookahead >= 0
		panic(endlessLoop{})
	}
	return int(hash >> 1)
}

func (r *run) on(p parser) (same *run) {
	defer func() {
		if problem := recover(); problem != nil && problem != (endlessLoop{}) {
			panic(problem)
		}
	}()
	current, same, r.looped = r, r, true
	r.status, r.looped = p.parse(r), false
	return r
}

func (r *run) clean() bool { return !r.looped && r.status == 0 && len(r.reports) == 0 }
