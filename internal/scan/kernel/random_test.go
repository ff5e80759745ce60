package kernel

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var randomTexts = flag.Int("random-texts", 1000, "how many random texts the vector code and its twin are compared on")

// This is FuzzKernels for where the fuzzer cannot run, as under an emulator.
func TestTwinsAgreeOnRandomTexts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	alphabets := []string{"0123456789", "0123456789 -.()", "abcxyzABCXYZ019_-+/", `:=>(|, "\`, "ab:", " ", "abcxyz    ", "abcdefghijklmnopqrstuvwxyz     ,.AZ`{\x00\x0c", sample}
	piece := func() string {
		out := make([]byte, 1+random.IntN(1<<random.IntN(8)))
		switch choice := random.IntN(len(alphabets) + 3); {
		case choice < len(alphabets):
			for i := range out {
				out[i] = alphabets[choice][random.IntN(len(alphabets[choice]))]
			}
		case choice == len(alphabets):
			for i := range out {
				out[i] = byte(random.Uint32())
			}
		default:
			out = out[:copy(out, sample[random.IntN(len(sample)):])]
		}
		return string(out)
	}
	const textsPerFilter = 500
	f, words := filter, []string{"password"}
	for i := range *randomTexts {
		if i%textsPerFilter == textsPerFilter/2 {
			own := slices.Clone(literals)
			words = words[:1]
			for range 1 + random.IntN(20) {
				word := piece()
				words = append(words, word[:min(len(word), 8)])
				own = append(own, Sought{Exactly(words[len(words)-1]), len(own)%2 == 0})
			}
			f = NewFilter(Arrangement{}, own, words, Sample{})
		}
		var text strings.Builder
		for length := random.IntN(3 * ChunkSize >> random.IntN(8)); text.Len() < length; {
			if text.WriteString(piece()); random.IntN(4) == 0 {
				text.WriteString(words[random.IntN(len(words))])
			}
		}
		requireTwinsAgree(t, f, text.String())
	}
}
