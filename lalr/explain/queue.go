package explain

// A queue yields the value of least cost, and of equals the latest, so that a
// search follows one good path to its end before it tries the others.
type queue[T any] struct {
	heap   []ranked[T]
	pushed uint32
}

type ranked[T any] struct {
	rank  uint64 // the cost, and then the age
	value T
}

func (q *queue[T]) empty() bool { return len(q.heap) == 0 }

func (q *queue[T]) reset() { q.heap, q.pushed = q.heap[:0], 0 }

func (q *queue[T]) push(cost int, value T) {
	q.pushed++
	entry := ranked[T]{uint64(cost)<<32 | uint64(^q.pushed), value}
	i := len(q.heap)
	q.heap = append(q.heap, entry)
	for ; i > 0 && q.heap[(i-1)/2].rank > entry.rank; i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = entry
}

func (q *queue[T]) pop() (cost int, value T) {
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

// mix adds a number to a hash. Searches use hashes only to skip what they have
// seen, so a collision could lose an example but never make a false one.
func mix[N ~int | ~int32](hash uint64, n N) uint64 {
	hash = (hash ^ uint64(n) + 1) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}
