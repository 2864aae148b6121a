// Package pqueue is the priority queue of the searches for a cheapest path.
package pqueue

// A Queue returns its values in order of cost. Among equal costs the latest comes
// first, so that a search follows one good path to its end before it tries the
// others. The zero Queue is empty.
type Queue[T any] struct {
	heap   []ranked[T]
	pushed uint32
}

type ranked[T any] struct {
	rank  uint64 // the cost, and then the age
	value T
}

// Empty reports whether the queue holds no value.
func (q *Queue[T]) Empty() bool { return len(q.heap) == 0 }

// Reset empties the queue and keeps its memory.
func (q *Queue[T]) Reset() { q.heap, q.pushed = q.heap[:0], 0 }

// Push adds a value. Its cost must fit in 32 bits and not be negative.
func (q *Queue[T]) Push(cost int, value T) {
	q.pushed++
	entry := ranked[T]{uint64(cost)<<32 | uint64(^q.pushed), value}
	i := len(q.heap)
	q.heap = append(q.heap, entry)
	for ; i > 0 && q.heap[(i-1)/2].rank > entry.rank; i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = entry
}

// Pop removes the cheapest value from a queue that is not empty.
func (q *Queue[T]) Pop() (cost int, value T) {
	least, size := q.heap[0], len(q.heap)-1
	last, i := q.heap[size], 0
	for child := 1; child < size; i, child = child, 2*child+1 {
		if child+1 < size && q.heap[child+1].rank < q.heap[child].rank {
			child++
		}
		if last.rank < q.heap[child].rank {
			break
		}
		q.heap[i] = q.heap[child]
	}
	q.heap[i] = last
	q.heap = q.heap[:size]
	return int(least.rank >> 32), least.value
}
