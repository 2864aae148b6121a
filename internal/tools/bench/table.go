package main

import (
	"fmt"
	"strings"
	"time"
)

// A table prints as Markdown, or as nothing if it has no rows.
type table struct {
	title   string
	note    string
	columns []string
	rows    [][]string
}

func (t *table) add(cells ...string) { t.rows = append(t.rows, cells) }

func (t table) String() string {
	if len(t.rows) == 0 {
		return ""
	}
	widths := make([]int, len(t.columns))
	for _, row := range append([][]string{t.columns}, t.rows...) {
		for i, cell := range row {
			widths[i] = max(widths[i], 4, len([]rune(cell)))
		}
	}
	rule := []string{strings.Repeat("-", widths[0])}
	for _, width := range widths[1:] {
		rule = append(rule, strings.Repeat("-", width-1)+":")
	}

	var b strings.Builder
	fmt.Fprintf(&b, "\n## %s\n\n%s\n\n", t.title, t.note)
	for _, row := range append([][]string{t.columns, rule}, t.rows...) {
		fmt.Fprintf(&b, "| %-*s |", widths[0], row[0])
		for i := 1; i < len(row); i++ {
			fmt.Fprintf(&b, " %*s |", widths[i], row[i])
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func ratio[T ~int64 | ~float64](a, b T) string {
	if b == 0 {
		return "-"
	}
	return fmt.Sprintf("%.2f×", float64(a)/float64(b))
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }
func kilobytes(n int64) string            { return fmt.Sprintf("%.1f KB", float64(n)/(1<<10)) }
func megabytes(n int64) string            { return fmt.Sprintf("%.1f MB", float64(n)/(1<<20)) }
