package main

// wholeReplay makes gaur's parsers copy all of a value at a shift. No action
// reads the padding, so otherwise they would leave it where it is.
func (b *bench) wholeReplay() ([]table, error) {
	return b.replayWith("%token <padding> '\\x01'")
}

// exactReplay measures what the optional error features cost on valid input.
func (b *bench) exactReplay() ([]table, error) {
	return b.replayWith("%define parse.error detailed", "%define parse.repair")
}

// replayWith returns the speeds of replay with each of some declarations for gaur.
func (b *bench) replayWith(declarations ...string) (speeds []table, err error) {
	for _, declaration := range declarations {
		variant := *b
		variant.gaur.declaration, variant.keep = declaration, ""
		tables, err := variant.replay()
		if err != nil || len(tables) == 0 {
			return nil, err
		}
		speed := tables[0]
		speed.title += " with `" + declaration + "`"
		speeds = append(speeds, speed)
	}
	return speeds, nil
}
