package world

// A Node is an interface that only some of the types have.
type Node interface{ Size() int }

// A Count is a named integer.
type Count int

// Size makes a Count a Node.
func (c Count) Size() int { return int(c) }

// A Num is used through pointers.
type Num struct{ N int }

// Size makes a *Num a Node.
func (*Num) Size() int { return 1 }

// A Point is used as a value.
type Point struct{ N int }

// Bump takes the address of its Point without an & in the action.
func (p *Point) Bump() { p.N++ }

// Ints can be assigned from []int, and yet is another type.
type Ints []int
