package htmlreport

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/gaur-yacc/gaur/internal/automaton/cell"
	"github.com/gaur-yacc/gaur/internal/test/fixture"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/lalr"
)

// TestInBrowser shares one browser, which is slow to start, among its parts.
func TestInBrowser(t *testing.T) {
	b := startBrowser(t)
	t.Run("conflicts", b.testConflicts)
	t.Run("links", b.testLinks)
	t.Run("shorthand", b.testShorthand)
	t.Run("actions", b.testActions)
	t.Run("markup", b.testMarkup)
	t.Run("keys", b.testKeys)
	t.Run("narrow", b.testNarrow)
	t.Run("large", b.testLarge)
}

func textbookReport(t *testing.T, name string) string {
	return writeReport(t, fixture.Build(t, fixture.Textbook(t, name), lalr.LALR))
}

func (b *browser) testConflicts(t *testing.T) {
	b.open(t, textbookReport(t, "dangling.y"))
	b.expect(t, `return texts(".card h2") + "; " + fact("Input")`, "shift/reduce on ELSE in state 6; IF c THEN IF c THEN a • ELSE a")
	b.expect(t, `return fact("Fix").startsWith("Keep the Shift reading") && texts(".edit").includes("ELSE")`, "true")
	b.expect(t, `return texts("tbody td")`, "1|ambiguity|1|3|no refused input was found")
	b.expect(t, `return texts("figcaption")`, "shift 7 the parser's choice|reduce 1")
	b.expect(t, `const [left, right] = all(".tree").map((tree) => tree.getBoundingClientRect());
		return left.top === right.top && left.right < right.left`, "true")
	// Each tree, as its levels from the top and its boxes from the left.
	b.expect(t, `const at = (label, axis) => Number(label.getAttribute(axis));
		return all(".tree").map((tree) => [...Map.groupBy(all("a text", tree), (label) => at(label, "y")).values()]
			.map((level) => level.sort((a, b) => at(a, "x") - at(b, "x")).map(text).join(" ")).join(" / ")).join("; ")`,
		"S / IF c THEN S / IF c THEN S ELSE S; S / IF c THEN S ELSE S / IF c THEN S")

	b.open(t, textbookReport(t, "merge.y")+"#conflict-1")
	b.expect(t, `return texts(".title .badge") + "; " + fact("Input") + "; " + all(".tree").length`, "Artefact of LALR(1); a e • c|b e • c; 2")
}

// crawl follows every link, and returns what is wrong with the pages it finds.
const crawl = `
	const links = new Map([["#conflicts", []]]);
	const faults = [];
	for (const [hash, out] of links) {
		await go(hash);
		expand();
		if (/^There is no|undefined|NaN|\[object/.test(text(document.querySelector("main")))) faults.push(hash + " is broken");
		if (all("img, script").length !== 2) faults.push(hash + " has markup of the grammar's");
		for (const link of all("a")) {
			const target = new URL(link.getAttribute("href"), location).hash;
			if (link.closest("main") && !link.closest(".pager")) out.push(target);
			if (!links.has(target)) links.set(target, []);
		}
	}
`

func (b *browser) testLinks(t *testing.T) {
	b.open(t, textbookReport(t, "expr.y"))
	b.expect(t, crawl+`
		const kind = (hash) => hash.match(/\w+/)[0];
		for (const [hash, out] of links) {
			for (const target of out) {
				const mutual = ["rule>state", "symbol>state"].includes(kind(hash) + ">" + kind(target));
				if (mutual && !links.get(target).includes(hash)) faults.push(target + " has no link to " + hash);
			}
		}
		const pages = Map.groupBy(links.keys(), kind);
		return faults + ["state", "rule", "symbol", "first", "follow"].map((kind) => pages.get(kind).length)`, "12,7,12,4,4")
	for hash, want := range map[string][2]string{
		"#follow-T":     {`texts(".current")`, "$end '+' '*' ')'"},
		"#symbol-T":     {`texts(".railroad text") + " " + fact("FIRST") + " " + fact("Leads to states")`, "F|'*' id '(' 2 9"},
		"#symbol-F":     {`texts(".railroad text")`, "'('|E|')'|id"},
		"#symbol-'*'":   {`fact("In FOLLOW of") + "; " + fact("Shifted in states")`, "T F; 2 9"},
		"#state-3":      {`fact("Comes from states") + "; " + fact("Shortest input")`, "0 4 6; id"},
		"#rule-1":       {`texts("section:first-of-type td")`, "E: • E '+' T|0 4|E: E • '+' T|1 8|E: E '+' • T|6|E: E '+' T •|9"},
		"#state-99":     {`texts("h1, main p")`, "There is no state 99|The nearest is state 11."},
		"#symbol-idd%":  {`texts("h1, main p")`, "There is no symbol idd%|The nearest is id."},
		"#conflict-1":   {`texts("h1, main p")`, "There is no conflict 1"},
		"#constructor-": {`texts("h1")`, "There is no page constructor-"},
	} {
		b.expect(t, fmt.Sprintf("await go(%q); return %s", hash, want[0]), want[1])
	}
}

func (b *browser) testActions(t *testing.T) {
	for seed := range 2 {
		random := testkit.Random(seed, testkit.Shape{Precedence: true, EmptyRules: true, MidRules: true, ErrorRules: true})
		a := fixture.Build(t, fixture.Grammar(t, random.String()), lalr.LALR)
		var want []string
		for id := range lalr.StateID(len(a.States)) {
			for _, c := range cell.Row(a, id) {
				want = append(want, fmt.Sprint(id, " ", a.Grammar.Name(c.Token), " ", cell.Of(a.States[id].Action(c.Token)).Long()))
			}
		}
		slices.Sort(want)
		b.open(t, writeReport(t, a))
		b.expect(t, `const found = [];
			for (let id = 0; id < `+strconv.Itoa(len(a.States))+`; id++) {
				await go("#state-" + id);
				expand();
				for (const { cells } of all("section:nth-of-type(2) tbody tr")) {
					found.push(...all("a", cells[1]).map((token) => id + " " + text(token) + " " + text(cells[0])));
				}
			}
			return found.sort().join("|")`, strings.Join(want, "|"))
	}
}

func (b *browser) testMarkup(t *testing.T) {
	g := fixture.Grammar(t, strings.Replace(fixture.Markup, "%%", `%left '&' '"' '\\' '<' ENTITY`+"\n%%", 1))
	g.Filename = "<img src=x>{{data}}.y"
	b.open(t, writeReport(t, fixture.Build(t, g, lalr.LALR)))
	b.expect(t, crawl+`return faults + texts("#file")`, g.Filename)
	var names []string
	for _, token := range g.Symbols[:g.NumTokens] {
		names = append(names, token.String())
	}
	b.expect(t, `await go("#symbols"); const names = [];
		for (const { hash } of all("section:first-of-type a")) await go(hash), names.push(texts("h1"));
		return names.join(" ")`, strings.Join(names, " "))
}

func (b *browser) testKeys(t *testing.T) {
	b.open(t, textbookReport(t, "ambiguous.y"))
	const background = `return getComputedStyle(document.body).backgroundColor === "rgb(255, 255, 255)" ? "light" : "dark"`
	const heading = `return texts("h1")`
	for _, c := range []struct{ keys, script, want string }{
		{"j", `return all(".card").indexOf(document.activeElement)`, "0"},
		{"Tab Enter", `return texts("h1").split(" ")[0]`, "Conflict"},
		{"s j j j k", heading, "State 1"},
		{"/ 7", `return texts("#results a")`, "E: E • '+' Estate 7"},
		{"Enter", heading, "State 7"},
		{"/ + ArrowDown Enter", heading, "Rule 1"},
		{"/ i d d Enter", heading, "id"},
		{"/ s Escape r", heading, "Rules"},
		{"?", `return all("dialog[open]").length`, "1"},
		{"Escape f", heading, "Sets"},
		{"y", `history.back(); await changed(); ` + heading, "Sets"},
		{"c", background, "light"},
		{"t", background, "dark"},
		{"t", background, "light"},
	} {
		b.press(t, strings.Fields(c.keys)...)
		b.expect(t, c.script, c.want)
	}
	b.run(t, `localStorage.clear()`)
	b.call(t, "Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": "dark"}}}, nil)
	b.open(t, textbookReport(t, "expr.y"))
	b.expect(t, background, "dark")
}

func (b *browser) testNarrow(t *testing.T) {
	b.call(t, "Emulation.setDeviceMetricsOverride", object{"width": 380, "height": 700, "deviceScaleFactor": 1, "mobile": false}, nil)
	defer b.call(t, "Emulation.clearDeviceMetricsOverride", nil, nil)
	b.open(t, writeReport(t, fixture.Build(t, fixture.Grammar(t, fixture.Markup), lalr.LALR)))
	for _, hash := range []string{"#conflicts", "#symbols", "#sets", "#symbol-e", "#state-1", "#rule-5"} {
		b.expect(t, fmt.Sprintf(`await go(%q); return document.documentElement.scrollWidth <= innerWidth`, hash), "true")
	}
}

func postgresReport(t testing.TB) string {
	corpus := testkit.Corpus(t)
	file := corpus[slices.IndexFunc(corpus, func(f testkit.File) bool { return f.Name == "postgres.y" })]
	return writeReport(t, fixture.Build(t, fixture.Grammar(t, file.Text), lalr.LALR))
}

// The pages of postgres.y that have the most to show.
var largePages = []string{"#rules", "#symbols", "#sets", "#states", "#state-0", "#symbol-a_expr", "#symbol-unreserved_keyword", "#symbol-IDENT"}

func (b *browser) testLarge(t *testing.T) {
	b.open(t, postgresReport(t))
	b.expect(t, `return document.documentElement.outerHTML.length < 2e6 && texts("h1")`, "No conflicts")
	for _, hash := range largePages {
		b.expect(t, fmt.Sprintf(`await go(%q); const n = all("main *").length; return n > 100 && n < 6000 || n`, hash), "true")
	}
	b.expect(t, `await go("#states"); const before = all("tr").length;
		for (let i = 0; i < 100 && all("tr").length === before; i++) scrollTo(0, 1e9), await frame();
		const [rows, scroll] = [all("tr").length, scrollY];
		await go("#state-6428"); history.back(); await changed();
		return rows > before && all("tr").length >= rows && scrollY === scroll`, "true")
}

// BenchmarkPostgres times the opening of its report, and each large page, up to
// the frame that shows it.
func BenchmarkPostgres(b *testing.B) {
	chromium, address := startBrowser(b), postgresReport(b)
	b.Run("open", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			chromium.open(b, fmt.Sprint(address, "?", i))
			chromium.run(b, "await frame()")
		}
	})
	chromium.open(b, address)
	for _, hash := range largePages {
		b.Run(hash[1:], func(b *testing.B) {
			for b.Loop() {
				chromium.run(b, fmt.Sprintf(`await go("#rule-0"); await go(%q); await frame()`, hash))
			}
		})
	}
}
