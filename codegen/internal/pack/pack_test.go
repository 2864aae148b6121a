package pack

import (
	"math/rand/v2"
	"testing"
)

func TestEveryLookUpFindsItsOwnRow(t *testing.T) {
	const columns = 200
	rng := rand.New(rand.NewPCG(1, 2))
	var table Table
	dense := make([][columns]int32, 600)
	for i := range dense {
		for range rng.IntN(1 << rng.IntN(9)) {
			dense[i][1+rng.IntN(columns-1)] = 1 + rng.Int32N(3)
		}
		if i%7 == 6 {
			dense[i] = dense[i/2]
		}
		var row []Entry
		for column, value := range dense[i] {
			if value != 0 {
				row = append(row, Entry{int32(column), value})
			}
		}
		table.Add(row)
	}
	offsets, cells := table.Pack()
	for i, row := range dense {
		if i%7 == 6 && offsets[i] != offsets[i/2] {
			t.Errorf("rows %d and %d are equal, but not shared", i, i/2)
		}
		for column := 1; column < columns; column++ {
			var got int32
			if at := offsets[i] + column; at < len(cells) && int(cells[at].Column) == column {
				got = cells[at].Value
			}
			if got != row[column] {
				t.Fatalf("row %d, column %d: got %d, want %d", i, column, got, row[column])
			}
		}
	}
}
