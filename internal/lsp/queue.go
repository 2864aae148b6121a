package lsp

import (
	"context"
	"sync"
	"time"

	"github.com/gaur-yacc/gaur/internal/lsp/internal/jsonrpc"
)

// A queue answers requests in the order in which they came. One that takes long
// stops holding up the others, and one that is cancelled is answered at once. Only
// the goroutine that reads messages may add to it.
type queue struct {
	ctx context.Context
	out *jsonrpc.Writer

	turn     chan struct{} // is closed once the next request may start
	answered chan struct{} // is closed once all so far have their answers

	mu      sync.Mutex
	pending map[jsonrpc.ID]context.CancelFunc
}

// maxTurn is how long a request can hold up those after it.
const maxTurn = 100 * time.Millisecond

// A job computes the answer to a request.
type job func(ctx context.Context) (result any, err error)

func newQueue(ctx context.Context, out *jsonrpc.Writer) *queue {
	return &queue{ctx: ctx, out: out, turn: closed(), answered: closed(), pending: map[jsonrpc.ID]context.CancelFunc{}}
}

func closed() chan struct{} {
	c := make(chan struct{})
	close(c)
	return c
}

// reply adds an answer that is known already.
func (q *queue) reply(id jsonrpc.ID, result any, err error) {
	q.add(id, func(context.Context) (any, error) { return result, err })
}

// addLast adds a job that waits for all the others, however slow.
func (q *queue) addLast(id jsonrpc.ID, work job) {
	q.turn = q.answered
	q.add(id, work)
}

func (q *queue) add(id jsonrpc.ID, work job) {
	ctx, cancel := context.WithCancel(q.ctx)
	q.mu.Lock()
	q.pending[id] = cancel
	q.mu.Unlock()

	ownTurn, earlier := q.turn, q.answered
	nextTurn, answered := make(chan struct{}), make(chan struct{})
	q.turn, q.answered = nextTurn, answered
	go func() {
		defer cancel()
		passTurn := sync.OnceFunc(func() { <-ownTurn; close(nextTurn) })
		result, err := run(ctx, ownTurn, work, passTurn)
		q.mu.Lock()
		delete(q.pending, id)
		q.mu.Unlock()
		q.out.Reply(id, result, err)
		passTurn()
		<-earlier
		close(answered)
	}()
}

// run does a job in its turn, and calls passTurn if that lasts too long.
func run(ctx context.Context, turn <-chan struct{}, work job, passTurn func()) (result any, err error) {
	defer catch(&err)
	select {
	case <-turn:
	case <-ctx.Done():
	}
	if ctx.Err() == nil {
		defer time.AfterFunc(maxTurn, passTurn).Stop()
		result, err = work(ctx)
	}
	if ctx.Err() != nil {
		return nil, jsonrpc.Errorf(jsonrpc.RequestCancelled, "the request was cancelled")
	}
	return result, err
}

// cancel does nothing if the request has been answered.
func (q *queue) cancel(id jsonrpc.ID) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if cancel := q.pending[id]; cancel != nil && id != "" {
		cancel()
	}
}

// drain waits until all requests are answered, or for lastWait.
func (q *queue) drain() {
	select {
	case <-q.answered:
	case <-time.After(lastWait):
	}
}
