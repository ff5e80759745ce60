package words

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

func mixedText() string {
	pieces := append(strings.Fields(`Anna anna ANNA McAllister a I Dr is born Kindergarten getUser é Ü Иван 名 \n \" \\n \u00e9 . , : - " 7 _`), " ", " ", " ", " ")
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	for range 5000 {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func TestWindowShowsTheTextAndZerosAroundIt(t *testing.T) {
	var spare Window
	for length := range 2 * len(spare) {
		text := strings.Repeat("abcdefg", len(spare))[1 : 1+length]
		for i := range length + 1 {
			w := WindowAt(text, i, &spare)
			for offset := -windowLead; offset < windowReach; offset++ {
				if w.Byte(offset) != chars.ByteAt(text, i+offset) || byte(w.Eight(offset)) != chars.ByteAt(text, i+offset+7) {
					t.Fatalf("wrong byte %d from position %d of %d", offset, i, length)
				}
			}
		}
	}
}

func TestShortWordsAreReadAsAllOthers(t *testing.T) {
	Load()
	text := mixedText()
	for i := range len(text) + 1 {
		var want Word
		want.readAny(text, i)
		if got := Read(text, i); got != want {
			t.Fatalf("%.20q is read as %+v, want %+v", text[i:], got, want)
		}
	}
}

func TestWordBeforeLacksNoHint(t *testing.T) {
	Load()
	var spare Window
	text, tested := mixedText(), 0
	for w := range In(text, 0) {
		before, gap := Before(text, w.Start)
		want := hintsOf(before.Class) & hintsBefore
		if want == 0 || gap == 0 || w.Start-before.End > 4 {
			continue
		}
		tested++
		if got, _ := WindowAt(text, w.Start, &spare).HintBefore(); got&want != want {
			t.Errorf("the hint after %q is %b, want %b", text[max(0, before.Start-8):w.Start], got, want)
		}
	}
	if tested == 0 {
		t.Fatal("no word had a hint")
	}
}
