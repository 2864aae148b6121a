package tables

import (
	"math/bits"

	"github.com/gaur-yacc/gaur/spec"
)

// firstNamedCode is where the codes that the generator chooses begin.
const firstNamedCode = 0xE000

// CodeShift is the number of low bits in which firstNamedCode is zero.
const CodeShift = 13

// A CodeTable is a hash table from the lexer's codes to the tokens' numbers.
//
// A code is first tried at code + code>>CodeShift*Spread, modulo the size. That
// leaves small codes where they are and brings the named ones down behind them,
// so neither kind collides. Any others step on by Stride.
type CodeTable struct {
	Entries        []uint64
	Spread, Stride int
}

func buildCodeTable(g *spec.Grammar, tokenBits int) CodeTable {
	const namedBlock = firstNamedCode >> CodeShift
	small := 0
	for _, token := range g.Symbols[:g.NumTokens] {
		if token.Code < max(256, 4*g.NumTokens) {
			small = max(small, token.Code)
		}
	}
	t := CodeTable{Spread: small/namedBlock + 1}
	size := 1 << bits.Len(uint(max(t.Spread*namedBlock+g.NumTokens, g.NumTokens*3/2)))
	t.Entries = make([]uint64, size)
	t.Stride = size*5/8 | 1 // odd, to reach every slot, and long, to leave a full stretch

	// The second pass places what collides, so that it displaces nothing.
	var displaced []spec.SymbolID
	put := func(id spec.SymbolID, steps int) bool {
		code := g.Symbols[id].Code
		if id == spec.End {
			code = 0
		}
		for slot := code + code>>CodeShift*t.Spread; steps > 0; slot, steps = slot+t.Stride, steps-1 {
			if entry := &t.Entries[slot&(size-1)]; *entry == 0 {
				*entry = uint64(code)<<tokenBits | uint64(TokenNumber(id))
				return true
			}
		}
		return false
	}
	for id := range spec.SymbolID(g.NumTokens) {
		if !put(id, 1) {
			displaced = append(displaced, id)
		}
	}
	for _, id := range displaced {
		put(id, size)
	}
	return t
}

// CodesByNumber returns the code of each token, by its number.
func CodesByNumber(g *spec.Grammar) []uint64 {
	codes := make([]uint64, g.NumTokens+1)
	for id, token := range g.Symbols[:g.NumTokens] {
		codes[TokenNumber(spec.SymbolID(id))] = uint64(token.Code)
	}
	return codes
}

// Fallbacks returns, by the number of each token, that of the token it falls back to, or 0.
func Fallbacks(g *spec.Grammar) []uint64 {
	numbers := make([]uint64, g.NumTokens+1)
	for id, token := range g.Symbols[:g.NumTokens] {
		if token.Fallback != spec.End {
			numbers[TokenNumber(spec.SymbolID(id))] = uint64(TokenNumber(token.Fallback))
		}
	}
	return numbers
}

// GoyaccCodes returns yyTok1, yyTok2 and yyTok3, which users' code reads though
// the driver does not: the numbers of the tokens whose codes are below 256, of
// those in the first 256 named codes, and pairs of code and number for the rest.
func GoyaccCodes(g *spec.Grammar) (small, named, pairs []uint64) {
	small, named = make([]uint64, 1), make([]uint64, 1)
	for id, token := range g.Symbols[:g.NumTokens] {
		number := uint64(TokenNumber(spec.SymbolID(id)))
		switch code := token.Code; {
		case code < 256:
			for len(small) <= code {
				small = append(small, uint64(TokenNumber(spec.Unknown)))
			}
			small[code] = number
		case firstNamedCode <= code && code < firstNamedCode+256:
			for len(named) <= code-firstNamedCode {
				named = append(named, 0)
			}
			named[code-firstNamedCode] = number
		default:
			pairs = append(pairs, uint64(code), number)
		}
	}
	return small, named, append(pairs, 0)
}
