package main

import "testing"

// These benchmarks run the same work as the program, for the sake of profiles.

func BenchmarkReplay(b *testing.B) {
	each(b, func(b *testing.B, r replayer, w workload) {
		for i := 0; i < b.N; i++ {
			parseAll(r.Reused, w.all)
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N*w.tokens), "ns/token")
	})
}

func BenchmarkOneShot(b *testing.B) {
	each(b, func(b *testing.B, r replayer, w workload) {
		for i := 0; i < b.N; i++ {
			r.OneShot(w.short[i%len(w.short)])
		}
	})
}

func each(b *testing.B, measure func(*testing.B, replayer, workload)) {
	for _, g := range grammars {
		b.Run(g.name, func(b *testing.B) {
			w := g.load()
			b.Run("gaur", func(b *testing.B) { measure(b, g.gaur, w) })
			b.Run("goyacc", func(b *testing.B) { measure(b, g.goyacc, w) })
		})
	}
}
