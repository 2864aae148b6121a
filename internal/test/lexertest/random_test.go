package lexertest

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/gaur-yacc/gaur/internal/grammar/scanner"
	"github.com/gaur-yacc/gaur/internal/test/testkit"
	"github.com/gaur-yacc/gaur/spec"
)

var seeds = flag.Int("seeds", 24, "how many random lexers to try")

// A rule is that of the token whose number is its index, or a %skip.
type rule struct {
	pattern, spelling string
	mode, push        int // push is -1 for none, and -2 for %pop
	skips             bool
	matcher           *regexp.Regexp

	beginsLine, endsLine bool
	whole                *regexp.Regexp // if the rule asks what follows: all the texts of the head
	tail, forbidden      *regexp.Regexp // or nil
}

// addContext returns a pattern that may ask about the text around it.
func (r *rule) addContext(rng *rand.Rand, compile func(string) *regexp.Regexp) string {
	pattern, kind := "(?:"+r.pattern+")", rng.IntN(6)
	if r.beginsLine = rng.IntN(4) == 0; r.beginsLine {
		pattern = "^" + pattern
	}
	if kind < 4 {
		r.whole = compile("(?:" + r.pattern + `)\z`)
	}
	switch kind {
	case 0, 1:
		tail := randomPattern(rng, rng.IntN(3))
		r.tail = compile(tail)
		return pattern + "(?=" + tail + ")"
	case 2:
		r.tail, r.endsLine = compile(`\r?\n`), true
		return pattern + "$"
	case 3:
		class := randomPattern(rng, 0)
		r.forbidden = compile(class)
		return pattern + "(?!" + class + ")"
	}
	return pattern
}

// match returns the length of the rule's token at the start of a text, or 0, and the length that counts for the longest match.
func (r *rule) match(text string) (length, counts int) {
	longest := len(r.matcher.FindString(text))
	if r.whole == nil {
		return longest, longest
	}
	for end := 0; end < longest; {
		_, size := utf8.DecodeRuneInString(text[end:])
		end += size
		total, rest := end, text[end:]
		switch {
		case !r.whole.MatchString(text[:end]), r.forbidden != nil && r.forbidden.MatchString(rest):
			continue
		case r.endsLine && rest == "":
			total++
		case r.tail != nil && !r.tail.MatchString(rest):
			continue
		case r.tail != nil:
			total += len(r.tail.FindString(rest))
		}
		if cutsLineEnd := r.endsLine && total == counts && strings.HasPrefix(text[length:], "\r\n"); total >= counts && !cutsLineEnd {
			length, counts = end, total
		}
	}
	return length, counts
}

var atoms = []string{"a", "a", "b", "c", "[ab]", "[^a]", "[a-c]", ".", "é", `\pL`, `\p{Han}`, `[^\pL]`, `\/`, `\d`, "(?i:b)", "(?i:é)", " ", `\n`, "{word}", "[/]"}

const fragment = "[a-cé]"

func randomPattern(rng *rand.Rand, depth int) string {
	if depth == 0 {
		return atoms[rng.IntN(len(atoms))]
	}
	x, y := randomPattern(rng, depth-1), randomPattern(rng, rng.IntN(depth))
	return []string{x + y, x + y, "(" + x + "|" + y + ")", "(" + x + ")+", "(" + x + ")*" + y, y + "(" + x + ")*", y + "(" + x + ")?", "(" + x + "){2,3}"}[rng.IntN(8)]
}

func randomText(rng *rand.Rand, length int) string {
	pieces := []string{"a", "a", "a", "b", "b", "c", "A", "B", "é", "É", "世", "/", "\n", "1", " ", "\r\n", "\x00", "\xff"}
	pieces = pieces[:2+rng.IntN(len(pieces)-1)]
	var text strings.Builder
	for range length {
		text.WriteString(pieces[rng.IntN(len(pieces))])
	}
	return text.String()
}

// randomLexer returns the rules, and a grammar that has them.
func randomLexer(seed int) (rules []rule, grammar string) {
	rng, caseless, modes := testkit.NewRand(seed), seed%3 == 0, 1+seed%4/3
	var tokens, blocks [2]string
	spellings := map[string]bool{}
	compile := func(pattern string) *regexp.Regexp {
		re := regexp.MustCompile(`^(?:` + strings.ReplaceAll(pattern, "{word}", fragment) + `)`)
		re.Longest()
		return re
	}
	for i := range 2 + rng.IntN(7) {
		r, name := rule{mode: rng.IntN(modes), push: -1}, fmt.Sprint("yyT", i)
		if word := randomText(rng, 1+rng.IntN(3)); rng.IntN(3) == 0 && utf8.ValidString(word) && !strings.Contains(word, "\x00") && word != "" && !spellings[word] {
			r.spelling, r.pattern, spellings[word] = word, regexp.QuoteMeta(word), true
			tokens[0] += fmt.Sprintf("%%token %s %d %s\n", name, 100+i, strconv.Quote(word))
			if blocks[r.mode] += name; caseless {
				r.pattern = "(?i)" + r.pattern
			}
		} else {
			r.pattern, r.skips = randomPattern(rng, rng.IntN(4)), rng.IntN(5) == 0
			if tokens[0] += fmt.Sprintf("%%token %s %d\n", name, 100+i); r.skips {
				name = "%skip"
			}
			written := r.pattern
			if seed%2 == 0 {
				written = r.addContext(rng, compile)
			}
			blocks[r.mode] += name + " /" + written + "/"
		}
		if modes > 1 {
			r.push = rng.IntN(4) - 2
			blocks[r.mode] += []string{" %pop", "", " %push(initial)", " %push(other)"}[r.push+2]
		}
		blocks[r.mode] += "\n"
		r.matcher = compile(r.pattern)
		rules = append(rules, r)
	}
	if seed%4 < 2 { // with a rule for all else, long texts are lexed to their ends
		tokens[0], blocks[0] = tokens[0]+fmt.Sprintf("%%token yyAny %d\n", 100+len(rules)), blocks[0]+"yyAny /(?s)./\n"
		rules = append(rules, rule{push: -1, matcher: compile("(?s).")})
	}
	if caseless {
		blocks[0] = "%caseless\n" + blocks[0]
	}
	if modes > 1 {
		blocks[0] += "%mode other {\n" + blocks[1] + "}\n"
	}
	return rules, fmt.Sprintf("%%{ package main %%}\n%%define api.reader\n%%token yyUnused \"\\x01\\x01\"\n%s%%lexer {\n%%fragment word /%s/\n%s}\n%%%%\ns: ;\n%%%%\n%s", tokens[0], fragment, blocks[0], registration)
}

const registration = `func init() {
	lexers = append(lexers, func(text string, reader *cutter, token func(code, start, end int)) error {
		s := yyNewScanner(text)
		if reader != nil {
			s = gaur_yyScannerFor(reader)
		}
		var lval yySymType
		for code := s.Lex(&lval); code != 0; code = s.Lex(&lval) {
			token(code, s.Offset(), s.Offset()+len(s.Text()))
		}
		return s.Err()
	})
}`

// For each line with a lexer's number and a text, the program prints the tokens and whether there was an error.
// All must be the same from a reader.
const program = `package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
)

var lexers []func(text string, reader *cutter, token func(code, start, end int)) error

type cutter struct {
	text string
	size int
}

func (c *cutter) Read(buffer []byte) (int, error) {
	if len(buffer) > c.size {
		buffer = buffer[:c.size]
	}
	n := copy(buffer, c.text)
	if c.text = c.text[n:]; n == 0 {
		return 0, io.EOF
	}
	return n, nil
}

func main() {
	for in := bufio.NewReader(os.Stdin); ; {
		var lexer int
		var text, line string
		if _, err := fmt.Fscanf(in, "%d %q\n", &lexer, &text); err != nil {
			return
		}
		note := func(code, start, end int) { line += fmt.Sprint(code-100, "@", start, "-", end, " ") }
		err := lexers[lexer](text, nil, note)
		for _, size := range []int{1, 7} {
			want := line
			line = ""
			if got := lexers[lexer](text, &cutter{text, size}, note); line != want || fmt.Sprint(got) != fmt.Sprint(err) {
				line = fmt.Sprintf("from a reader of %d: %s %q, and else %q ", size, line, fmt.Sprint(got), fmt.Sprint(err))
				break
			}
		}
		fmt.Println(line+"error:", err != nil)
	}
}
`

// expected returns the tokens up to where no rule matches, and how the line must end if it gets to the end.
func expected(rules []rule, text string) (tokens, ending string) {
	modes := []int{0}
	for at := len(text) - len(strings.TrimPrefix(text, "\uFEFF")); at < len(text); {
		best, longest, most := -1, 0, 0
		for i, r := range rules {
			if r.mode != modes[len(modes)-1] || r.beginsLine && strings.TrimPrefix(text[:at], "\uFEFF") != "" && text[at-1] != '\n' {
				continue
			}
			if length, n := r.match(text[at:]); n > most || n > 0 && n == most && r.spelling != "" && rules[best].spelling == "" {
				best, longest, most = i, length, n
			}
		}
		if best < 0 {
			return tokens, "error: true"
		}
		if !rules[best].skips {
			tokens += fmt.Sprint(best, "@", at, "-", at+longest, " ")
		}
		if at += longest; rules[best].push >= 0 {
			modes = append(modes, rules[best].push)
		} else if rules[best].push == -2 && len(modes) > 1 {
			modes = modes[:len(modes)-1]
		}
	}
	endsInMode := strings.Contains(fmt.Sprint(modes), "1")
	return tokens + fmt.Sprint("error: ", endsInMode || !utf8.ValidString(text)), ""
}

// lexers is a running program that has some random lexers.
type lexers struct {
	rules    [][]rule
	grammars []string
	automata []*scanner.Automaton
	in       io.Writer
	out      *bufio.Reader
}

func startLexers(t testing.TB, count int) *lexers {
	m, l := testkit.NewModule(t), &lexers{}
	for seed := range count {
		rules, grammar := randomLexer(seed)
		prefix := fmt.Sprintf("p%05d", seed)
		m.Write("g.y", strings.ReplaceAll(grammar, "yy", prefix))
		m.Run(testkit.Gaur(t), "-v", "", "-p", prefix, "-o", prefix+".go", "g.y")
		l.rules, l.grammars = append(l.rules, rules), append(l.grammars, grammar)
		g, err := spec.Parse("g.y", []byte(grammar))
		if err != nil {
			t.Fatal(err)
		}
		a, _ := scanner.Build(g)
		l.automata = append(l.automata, a)
	}
	m.Write("main.go", program)
	if unformatted := m.Run("gofmt", "-l", "."); unformatted != "" {
		t.Errorf("gofmt would change %s", unformatted)
	}
	cmd := testkit.Command(m.Dir, m.Build(".", "-gcflags=-N -l -dwarf=false"))
	in, _ := cmd.StdinPipe() // these fail only if the streams are set already
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { in.Close(); cmd.Wait() })
	l.in, l.out = in, bufio.NewReader(out)
	return l
}

// check reports whether the whole text was lexed.
func (l *lexers) check(t *testing.T, lexer int, text string) bool {
	fmt.Fprintf(l.in, "%d %q\n", lexer, text)
	got, err := l.out.ReadString('\n')
	start, end := expected(l.rules[lexer], text)
	if err != nil || !strings.HasPrefix(got, start) || !strings.HasSuffix(got, end+"\n") {
		t.Fatalf("on %q\ngot  %s%v\nwant %s...%s\n%s", text, got, err, start, end, l.grammars[lexer])
	}
	// The commands that take a text have a lexer of their own.
	var read strings.Builder
	a := l.automata[lexer]
	tokens, _ := a.Tokens(text)
	for _, token := range tokens {
		fmt.Fprint(&read, a.Grammar.Symbols[token.Symbol].Code-100, "@", token.Start, "-", token.End, " ")
	}
	if want, _, _ := strings.Cut(start, "error"); read.String() != want {
		t.Fatalf("on %q gaur itself reads\n%s\nand not\n%s\n%s", text, &read, want, l.grammars[lexer])
	}
	return end == ""
}

func TestAgainstRegexp(t *testing.T) {
	t.Parallel()
	l, whole := startLexers(t, *seeds), 0
	for lexer := range l.rules {
		rng := testkit.NewRand(lexer)
		for i := range 100 {
			if l.check(t, lexer, randomText(rng, []int{1, 3, 6, 12, 200}[i%5])) {
				whole++
			}
		}
	}
	if whole < 20**seeds {
		t.Errorf("only %d texts were lexed to their ends", whole)
	}
}

func FuzzLexers(f *testing.F) {
	count := 2 // enough to keep this working
	if flag.Lookup("test.fuzz").Value.String() != "" {
		count = 40
	}
	l := startLexers(f, count)
	f.Add(uint8(0), "abc é\n")
	f.Fuzz(func(t *testing.T, lexer uint8, text string) {
		if !strings.ContainsAny(text, "\x01\u212A") && len(text) < 1000 {
			l.check(t, int(lexer)%len(l.rules), text)
		}
	})
}
