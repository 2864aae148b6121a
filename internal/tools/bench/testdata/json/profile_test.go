package main

import (
	"os"
	"testing"
)

// BenchmarkJSON is for profiles: go test -bench JSON -cpuprofile cpu.prof
func BenchmarkJSON(b *testing.B) {
	var parsers []func() any
	for _, name := range []string{"canada_geometry", "citm_catalog", "golang_source", "synthea_fhir", "twitter_status"} {
		parsers = append(parsers, parsersOf(must(os.ReadFile(name)))[1])
	}
	for b.Loop() {
		for _, parse := range parsers {
			parse()
		}
	}
}
