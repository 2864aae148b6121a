// Package world is what the actions of the invented programs call. The test copies
// it into their module, and uses it too when it predicts what they print.
package world

import (
	"fmt"
	"hash/crc32"
	"reflect"
	"regexp"
	"sort"
	"strings"
)

// These stand for predeclared names, which a program's tokens may have taken.
type (
	Int  = int
	Byte = uint8
	Text = string
	Flag = bool
	Any  = interface{}
)

// Yes stands for true.
const Yes = true

// A Log holds the side effects of one parse.
type Log struct {
	steps, notes []string
	later        []func()
}

// Step records an effect whose order matters. Its result depends on the
// arguments and on how many steps came before.
func (l *Log) Step(id int, values ...Any) int {
	l.steps = append(l.steps, line("step", id, values))
	return hash(fmt.Sprint(len(l.steps), l.steps[len(l.steps)-1]))
}

// Note records an effect that may happen at any time. Its result depends on the arguments alone.
func (l *Log) Note(id int, values ...Any) int {
	l.notes = append(l.notes, line("note", id, values))
	return hash(l.notes[len(l.notes)-1])
}

// Later keeps f for the next call of CatchUp.
func (l *Log) Later(f func()) { l.later = append(l.later, f) }

// CatchUp calls the functions that Later has kept.
func (l *Log) CatchUp() {
	for _, f := range l.later {
		f()
	}
	l.later = nil
}

// Finish returns all that the parse did, given its results, and empties the log.
func (l *Log) Finish(value, failure Any) string {
	l.CatchUp()
	sort.Strings(l.notes)
	lines := append(append(l.steps, l.notes...), fmt.Sprint("result ", show(reflect.ValueOf(value)), " ", failure))
	*l = Log{}
	return strings.Join(lines, "\n") + "\n"
}

func hash(text string) int { return 1 + int(crc32.ChecksumIEEE([]byte(text))%200) }

func line(kind string, id int, values []Any) string {
	text := fmt.Sprint(kind, " ", id)
	for _, value := range values {
		text += " " + show(reflect.ValueOf(value))
	}
	return text
}

var packageName = regexp.MustCompile(`[\w/.-]+\.`)

// show gives a value with its type, but without addresses or the names of packages.
func show(v reflect.Value) string {
	if !v.IsValid() {
		return "nil"
	}
	var parts []string
	switch v.Kind() {
	case reflect.Interface:
		return show(v.Elem())
	case reflect.Ptr:
		parts = append(parts, show(v.Elem()))
	case reflect.Slice, reflect.Array:
		for i := 0; i < v.Len(); i++ {
			parts = append(parts, show(v.Index(i)))
		}
	case reflect.Struct:
		parts = append(parts, show(v.Field(0)))
	default:
		parts = append(parts, fmt.Sprint(v))
	}
	return packageName.ReplaceAllString(v.Type().String(), "") + "(" + strings.Join(parts, " ") + ")"
}

// Odd reports whether n is odd.
func Odd(n int) bool { return n%2 == 1 }

// Spell makes a string of n.
func Spell(n int) string { return fmt.Sprint("s", n) }

// Digits returns the number of digits at the start of text.
func Digits(text string) int { return len(text) - len(strings.TrimLeft(text, "0123456789")) }

// Words is the input of a hand-written lexer: words that each end in a space.
type Words struct {
	Rest   string
	Offset int
}

// Next returns the next word and its column. The class is the word up to any
// colon, such as #3 for #3:12. At the end the word is empty.
func (w *Words) Next() (word, class string, column int) {
	end := strings.IndexByte(w.Rest, ' ')
	if end < 0 {
		return "", "", w.Offset + 1
	}
	word, column = w.Rest[:end], w.Offset+1
	w.Rest, w.Offset = w.Rest[end+1:], w.Offset+end+1
	return word, strings.Split(word, ":")[0], column
}
