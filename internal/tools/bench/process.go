package main

import (
	"encoding/json"
	"os"
	"time"

	"github.com/gaur-yacc/gaur/internal/test/testkit"
)

// A cost is what a process and its children took.
type cost struct {
	Time, CPUTime time.Duration
	PeakBytes     int64
}

// launchArgument makes bench a mere launcher. A child's peak memory starts at
// its parent's, so the parent has to be a fresh, small process.
const launchArgument = "-launch"

func launch(program string, args []string) error {
	cmd := testkit.Command(".", program, args...)
	start := time.Now()
	if _, err := testkit.Output(cmd); err != nil {
		return err
	}
	elapsed, state := time.Since(start), cmd.ProcessState
	return json.NewEncoder(os.Stdout).Encode(cost{elapsed, state.UserTime() + state.SystemTime(), peakBytes(state)})
}

// measure runs a command once, in dir.
func (b *bench) measure(dir string, command ...string) (cost, error) {
	self, err := os.Executable()
	if err != nil {
		return cost{}, err
	}
	out, err := testkit.Output(testkit.Command(dir, self, append([]string{launchArgument}, command...)...))
	if err != nil {
		return cost{}, err
	}
	var c cost
	err = json.Unmarshal([]byte(out), &c)
	if b.cpu {
		c.Time = c.CPUTime
	}
	return c, err
}

// race runs the entrants by turns, and returns each one's least time and
// greatest memory. Short races get extra turns, since noise tells more on them.
func race(turns int, entrants ...func() (cost, error)) ([]cost, error) {
	const enough, mostTurns = time.Second, 25
	best := make([]cost, len(entrants))
	for turn, start := 0, time.Now(); turn < turns || turn < mostTurns && time.Since(start) < enough; turn++ {
		for i, entrant := range entrants {
			c, err := entrant()
			if err != nil {
				return nil, err
			}
			if turn == 0 || c.Time < best[i].Time {
				best[i].Time = c.Time
			}
			best[i].PeakBytes = max(best[i].PeakBytes, c.PeakBytes)
		}
	}
	return best, nil
}

// clock names the kind of time that measure returns.
func (b *bench) clock() string {
	if b.cpu {
		return "CPU time"
	}
	return "Elapsed time"
}
