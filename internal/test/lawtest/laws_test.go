package lawtest

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

var (
	firstSeed    = flag.Int("seed", 0, "the seed of the first program")
	programCount = flag.Int("programs", 7, "how many programs to invent")
	changeCount  = flag.Int("changes", 8, "how many changes each program gets, besides those that all get")
	only         = flag.String("only", "", "make only the changes whose names contain this")
	keep         = flag.Bool("keep", false, "keep the programs even if they pass")
)

// changesFor returns the changes to make to p. Besides those for every program, it takes
// its share of a deck that has all the others once in each round, so that none is left out.
func changesFor(p *program) []change {
	var chosen, deck []change
	for _, c := range changes {
		if !strings.Contains(c.name, *only) {
			continue
		}
		if c.inEveryProgram {
			chosen = append(chosen, c)
		} else {
			deck = append(deck, c)
		}
	}
	for i := 0; i < *changeCount && deck != nil; i++ {
		card := p.seed**changeCount + i
		c := shuffled(testkit.NewRand(card/len(deck)), deck)[card%len(deck)]
		if !slices.ContainsFunc(chosen, func(other change) bool { return other.name == c.name }) {
			chosen = append(chosen, c)
		}
	}
	return slices.DeleteFunc(chosen, func(c change) bool { return c.fits != nil && !c.fits(p) })
}

// spell returns the spellings of p. Each is one change away from one of the two
// latest, so changes pile up, in another order for each program.
func spell(p *program) []*spelling {
	rng := testkit.NewRand(p.seed)
	spellings := []*spelling{{pkg: fmt.Sprintf("p%ds0", p.seed)}}
	if p.fitsUnion {
		spellings[0].style.members = 4
	}
	parents := slices.Clone(spellings)
	for i, c := range shuffled(rng, changesFor(p)) {
		parent := pick(rng, parents[max(0, len(parents)-2):])
		s := &spelling{pkg: fmt.Sprintf("p%ds%d", p.seed, i+1), style: parent.style.after(c, rng), parent: parent, change: c}
		spellings = append(spellings, s)
		if s.style.command == nil { // or a later change would get the blame for what the command does
			parents = append(parents, s)
		}
	}
	return spellings
}

// A trial is a program with its spellings, and what they must print.
type trial struct {
	seed      int
	texts     []string
	model     *spelling // has only outputs
	spellings []*spelling
}

func TestLaws(t *testing.T) {
	w := newWorkshop(t)
	var trials []trial
	var all []*spelling
	for seed := *firstSeed; seed < *firstSeed+*programCount; seed++ {
		p := invent(seed)
		texts, outputs := p.predict()
		spellings := spell(p)
		for _, s := range spellings {
			for name, text := range p.print(s.style, s.pkg) {
				w.write(s.pkg+"/"+name, text)
			}
			w.write(s.pkg+"/"+textsName, strings.Join(texts, "\n"))
		}
		trials, all = append(trials, trial{seed, texts, &spelling{outputs: outputs}, spellings}), append(all, spellings...)
	}
	forEachWorking(all, w.generate)
	binary := w.compile(all)
	forEachWorking(all, func(s *spelling) { w.run(binary, s) })

	var made, broke [7]int // by law; 0 is for the first spellings, which are held to the model
	failedPrograms, wrong := 0, 0
	for _, trial := range trials {
		failed := false
		for _, s := range trial.spellings {
			made[s.change.law]++
			if !w.judge(trial, s) {
				broke[s.change.law]++
				failed = true
			}
			if trial.difference(trial.model, s) != "" {
				wrong++
			}
		}
		if failed {
			failedPrograms++
		}
	}
	t.Logf("%d of %d programs fail, and %d of %d spellings differ from the model; they are in %s", failedPrograms, len(trials), wrong, len(all), w.dir)
	t.Logf("first spellings: %d of %d fail", broke[0], made[0])
	for law := 1; law < len(made); law++ {
		t.Logf("law %d: %d of %d changes fail", law, broke[law], made[law])
	}
}

// judge reports how s differs from its parent, or from the model if it has none.
// A fault that s only inherits is reported where it first shows.
func (w *workshop) judge(trial trial, s *spelling) bool {
	what, before, beforeName := "the first spelling", trial.model, "the model"
	if s.parent != nil {
		what = fmt.Sprintf("law %d, %s", s.change.law, s.change.name)
		before, beforeName = s.parent, w.path(s.parent, grammarName)
	}
	var problems []string
	if difference := trial.difference(before, s); difference != "" {
		if trial.difference(trial.model, s) == "" {
			difference += "\nthe model agrees with the second"
		}
		problems = append(problems, difference)
	}
	if before.flaws == nil {
		problems = append(problems, s.flaws...)
	}
	if problems != nil {
		w.t.Errorf("seed %d, %s (all changes: %s)\nbefore: %s\nafter:  %s\n%s", trial.seed, what, s.history(), beforeName, w.path(s, grammarName), strings.Join(problems, "\n"))
	}
	return problems == nil
}

func (s *spelling) history() string {
	if s.parent == nil {
		return "none"
	}
	return strings.TrimPrefix(s.parent.history()+"; "+s.change.name, "none; ")
}

// difference describes the first thing that two spellings do differently, if there is one.
func (t trial) difference(before, after *spelling) string {
	switch {
	case before.broken == after.broken && after.broken != "":
		return ""
	case after.broken != "":
		return fmt.Sprintf("after, %s:\n%.1000s", after.broken, after.details)
	case before.broken != "":
		return fmt.Sprintf("before, %s:\n%.1000s", before.broken, before.details)
	}
	for i, text := range t.texts {
		old, changed := strings.Split(before.outputs[i], "\n"), strings.Split(after.outputs[i], "\n")
		for j := range min(len(old), len(changed)) {
			if old[j] != changed[j] {
				return fmt.Sprintf("line %d of %s: %.60s…\nprints before: %.300s\nprints after:  %.300s", i+1, textsName, text, old[j], changed[j])
			}
		}
	}
	return ""
}
