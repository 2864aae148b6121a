package runtime // if yyWithGLRFallback

// While several stacks are open, a keyword may fit some of them and not others. Each
// stack reads it as the plain parser would. One that fits only by way of another
// side than yacc's reads it both ways. So all that the plain parser accepts is accepted.

// yyAsName stands in a yyChoice for reading a keyword as a name.
const yyAsName = -3

// chooseReading looks ahead to see whether the lookahead, a keyword, is to be read as a name.
func (m *yyMachine) chooseReading(lexer yyLexer, frames []yyFrame, keyword int) bool {
	return m.search(lexer, frames, keyword, true) && m.chooser.firstAsName
}

// tryReadings is try for a keyword that may be a name.
func (g *yyGraph) tryReadings(frames []yyFrame, keyword int) bool {
	onlyFirst := g.onlyFirst
	g.onlyFirst, g.doubtful = true, g.doubtful[:0]
	for i, top := range g.tops {
		if g.someFail = false; !g.tryFrom(frames, g.tops[i:i+1], keyword) || g.someFail {
			g.doubtful = append(g.doubtful, top)
		}
	}
	g.onlyFirst = onlyFirst

	firstNode := int32(len(g.nodes))
	g.tryFrom(frames, g.doubtful, int(yyFallbacks[keyword]))
	g.nameShifts = append(g.nameShifts[:0], g.shifts...)
	if g.try(frames, keyword) && len(g.nameShifts) > 0 {
		g.merged = true // the best trail need not be the plain parser's
	}
	for _, s := range g.nameShifts {
		g.choices = append(g.choices, yyChoice{at: g.at, action: yyAsName, rank: 1})
		s.reading = int32(len(g.choices) - 1)
		g.shifts = append(g.shifts, s)
	}
	g.firstNode = firstNode
	return len(g.shifts) > 0
}

// noteReadings moves the readings from the script to the tokens, of which it covers some number.
func (m *yyMachine) noteReadings(tokens int) {
	c := m.chooser
	for i := 0; i < tokens-1; i++ {
		if t := &m.queue[i]; yyFallbacks[t.number] != 0 {
			t.search, t.asName = c.searches, false
		}
	}
	conflicts := c.script[:0]
	for _, choice := range c.script {
		switch {
		case choice.action != yyAsName:
			conflicts = append(conflicts, choice)
		case choice.at == 0:
			c.firstAsName = true
		default:
			m.queue[choice.at-1].asName = true
		}
	}
	c.script = conflicts
}
