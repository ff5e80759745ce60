package chars

import (
	"math/rand/v2"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestEightBytesAtOnceAgreeWithOneAtATime(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	alphabets := []string{"0123456789", "az", "09/:az`{AZ@[ \x00\xb0\xe1"}
	letterBeforeDigit := regexp.MustCompile(`[A-Za-z][0-9]`)
	for range 2000 {
		var bytes []byte
		for range 1 + random.IntN(4) {
			alphabet := alphabets[random.IntN(len(alphabets))]
			for range random.IntN(16) {
				bytes = append(bytes, alphabet[random.IntN(len(alphabet))])
			}
		}
		text := string(bytes)
		require.True(t, HasLetterBeforeDigit(text) || !letterBeforeDigit.MatchString(text), text)
		for i := range len(text) + 1 {
			floor := random.IntN(i + 1)
			require.Equal(t, Digits.End(text, i), DigitsEnd(text, i), text)
			require.Equal(t, Digits.Start(text, i, floor), DigitsStart(text, i, floor), text)
			require.Equal(t, min(i+16, Lower.End(text, i)), min(i+16, ShortWordEnd(text, i)), text)
			require.Equal(t, max(i-16, Lower.Start(text, i, 0)), max(i-16, ShortWordStart(text, i)), text)
		}
	}
}
