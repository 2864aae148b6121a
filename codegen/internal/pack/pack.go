// Package pack interleaves the rows of a sparse table into one array, by row
// displacement (Tarjan and Yao, "Storing a Sparse Table", 1979).
package pack

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"
)

// An Entry is a cell of a row that is not empty.
type Entry struct{ Column, Value int32 }

// A Table gathers rows, and keeps one copy of those that are equal.
type Table struct {
	rows     [][]Entry
	distinct map[string]int
	indexOf  []int // by row added: its index in rows, or -1 if it is empty
	key      []byte
}

// Add appends a row, whose entries are sorted by column. It keeps no reference.
func (t *Table) Add(row []Entry) {
	if len(row) == 0 {
		t.indexOf = append(t.indexOf, -1)
		return
	}
	t.key = t.key[:0]
	for _, e := range row {
		t.key = binary.LittleEndian.AppendUint64(t.key, uint64(e.Column)<<32|uint64(e.Value))
	}
	index, ok := t.distinct[string(t.key)]
	if !ok {
		if t.distinct == nil {
			t.distinct = map[string]int{}
		}
		index = len(t.rows)
		t.distinct[string(t.key)] = index
		t.rows = append(t.rows, slices.Clone(row))
	}
	t.indexOf = append(t.indexOf, index)
}

// Pack returns an offset for each row, and cells such that each entry is at
// its row's offset plus its column. Empty rows have the offset 0 and no others
// do. Rows that differ have different offsets, so a cell that holds the column
// looked for belongs to the row looked in.
func (t *Table) Pack() (offsets []int, cells []Entry) {
	order := make([]int, len(t.rows))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(t.rows[b]), len(t.rows[a])) })

	placed := make([]int, len(t.rows))
	var filled, offsetsTaken bitmap
	offsetsTaken.set(0)
	length, from, class := 0, 0, -1
	for _, i := range order {
		row := t.rows[i]
		// Where one row found no room, another of about its size would hardly
		// find any. Not looking there again keeps the search linear.
		if c := bits.Len(uint(len(row) * len(row))); c != class {
			class, from = c, 0
		}
		offset := firstFit(row, from, filled, offsetsTaken)
		placed[i], from = offset, max(offset-lookBack, from)
		offsetsTaken.set(offset)
		for _, e := range row {
			filled.set(offset + int(e.Column))
		}
		length = max(length, offset+int(row[len(row)-1].Column)+1)
	}

	cells = make([]Entry, length)
	for i, row := range t.rows {
		for _, e := range row {
			cells[placed[i]+int(e.Column)] = e
		}
	}
	offsets = make([]int, len(t.indexOf))
	for row, index := range t.indexOf {
		if index >= 0 {
			offsets[row] = placed[index]
		}
	}
	return offsets, cells
}

// lookBack is how far before the last row's offset the search for the next begins.
const lookBack = 4096

// firstFit returns the first offset from a given one at which row fits. It
// tries 64 offsets at a time.
func firstFit(row []Entry, from int, filled, offsetsTaken bitmap) int {
	const all = ^uint64(0)
	for offset := from; ; offset += 64 {
		blocked := offsetsTaken.window(offset)
		for i := 0; i < len(row) && blocked != all; i++ {
			blocked |= filled.window(offset + int(row[i].Column))
		}
		if blocked != all {
			return offset + bits.TrailingZeros64(^blocked)
		}
	}
}

// A bitmap is a set of integers that grows as needed.
type bitmap []uint64

func (b *bitmap) set(i int) {
	for len(*b) <= i/64+1 { // one spare word, for window
		*b = append(*b, 0)
	}
	(*b)[i/64] |= 1 << (i % 64)
}

// window returns the 64 bits from i on.
func (b bitmap) window(i int) uint64 {
	word, shift := i>>6, uint(i&63)
	if word+1 >= len(b) {
		return 0
	}
	return b[word]>>shift | b[word+1]<<(64-shift)
}
