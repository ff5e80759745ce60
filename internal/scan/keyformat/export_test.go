package keyformat

import (
	"math/rand/v2"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Invent builds what follows a format's prefix. Each part's length is picked from its range.
func Invent(f Format, random *rand.Rand, pick func(least, most int) int) string {
	parts, err := parseRecipe(f.Recipe)
	if err != nil {
		panic(err)
	}
	var body []byte
	for _, p := range parts {
		if p.literal != "" {
			body = append(body, p.literal...)
			continue
		}
		if p.most == unbounded {
			p.most = p.least + 2000
		}
		var drawn []byte
		for _, c := range []byte(chars.Token.String()) {
			if p.alphabet.has(c) && (p.alphabet != alphabets["hex"] || !chars.Upper.Has(c)) {
				drawn = append(drawn, c)
			}
		}
		for range pick(p.least, p.most) {
			body = append(body, drawn[random.IntN(len(drawn))])
		}
	}
	return string(body)
}
