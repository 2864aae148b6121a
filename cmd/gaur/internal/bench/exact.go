package main

// exactReplay measures what the optional error features cost on valid input.
func (b *bench) exactReplay() ([]table, error) {
	var speeds []table
	for _, declaration := range []string{"%define parse.error detailed", "%define parse.repair"} {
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
