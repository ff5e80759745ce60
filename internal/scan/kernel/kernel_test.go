package kernel

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	literals = []Sought{
		{Literal: Exactly("@")}, {Literal: Exactly("://")}, {Literal: AnyCase("bearer "), IsWord: true},
		{Literal: Exactly("：" + "密")}, {Literal: Sequence("%", "0123456789", "0123456789")},
	}
	filter = NewFilter(Arrangement{}, literals, []string{"password", "key", "pw", "пароль"}, Sample{Text: "role: user"})
)

const sample = `{"password" : "x", "role":"user", "apiKey"=1, db_pw_2: пароль: a@b https://x BEARER %20 ：密 ` +
	`4539 0000 1234 5676, 12  34  56  78 abcdefghijklmnopqrstuvwxyz0123456789_-+/abcdefghijklmnopqrstuvwxyz ` + "\x00\x80\xff"

type candidates [listCount][]int

func candidatesOf(s *Search, f *Filter, text string, find func(start, length int)) (all candidates) {
	for start := 0; start < len(text); start += ChunkSize {
		leads := s.planes
		s.Chunk(f, text, start)
		if find != nil {
			for class := range classCount {
				copy(leads[class][:planeLead], s.planes[class][:])
			}
			s.planes = leads
			find(start, min(ChunkSize, len(text)-start))
		}
		for i := range all {
			for _, at := range s.lists[i][:s.counts[i]] {
				all[i] = append(all[i], start+int(at))
			}
		}
	}
	return all
}

// The searches are used again and again, so that what one text leaves in them meets the next.
var vector, twin Search

func requireTwinsAgree(t *testing.T, f *Filter, text string) candidates {
	got := candidatesOf(&vector, f, text, nil)
	want := candidatesOf(&twin, f, text, func(start, length int) { twin.findGo(f, text, start, length) })
	for i := range got {
		if !slices.Equal(want[i], got[i]) {
			t.Fatalf("%s gives %v in list %d, and its twin %v, for %q", Name(), got[i], i, want[i], text)
		}
	}
	return got
}

func TestTwinsAgreeAtEveryLengthAndAlignment(t *testing.T) {
	noise := make([]byte, 600)
	_, _ = rand.NewChaCha8([32]byte{1}).Read(noise)
	data := strings.Repeat(sample+string(noise)+strings.Repeat(":", 200), 9)
	for length := range 2*ChunkSize + 100 {
		if length < 400 || length%ChunkSize < 70 || length%ChunkSize > ChunkSize-70 || length%37 == 0 {
			requireTwinsAgree(t, filter, data[length%300:][:length])
		}
	}
}

func FuzzKernels(f *testing.F) {
	f.Add(sample, "abc :=", uint16(ChunkSize-40))
	f.Fuzz(func(t *testing.T, text, words string, offset uint16) {
		own := slices.Clone(literals)
		fields := strings.Fields(words[:min(len(words), 40)])
		for _, word := range fields {
			own = append(own, Sought{Exactly(word), len(own)%2 == 0})
		}
		requireTwinsAgree(t, NewFilter(Arrangement{}, own, fields, Sample{}), strings.Repeat(" ", int(offset)%ChunkSize)+text)
	})
}

func TestShapesAreFoundAtEveryPosition(t *testing.T) {
	for before := sieveReach; before < ChunkSize+100; before++ {
		lead := strings.Repeat("z ", before)[:before-1] + " "
		got := requireTwinsAgree(t, filter, lead+`abcdefghijklmnopq (415) 555, 415-5550 12  34  56  78 role": Password_2\" = abcdefghijklmnop`)
		require.Equal(t, candidates{runList: {before + 16}, numberList: {before + 36, before + 38}, nameList: {before + 73}}, got)
	}
}

func TestEveryLiteralIsFoundHoweverManyShareABucket(t *testing.T) {
	many, text := slices.Clone(literals), sample
	for i := range 100 {
		word := fmt.Sprintf("w%x-", i*7919)
		many, text = append(many, Sought{Literal: Exactly(word)}), text+" "+word
	}
	f := NewFilter(Arrangement{}, many[:60], nil, Sample{}).With(many[60:], Sample{})
	requireTwinsAgree(t, f, text)
	assert.Len(t, regexp.MustCompile(`@|://|BEARER |：密|%\d\d|w[0-9a-f]+-`).FindAllString(text, -1), len(vector.AppendHits(nil, f, text, 0)))
}

func TestSieveAdmitsEveryEndingInAnyCase(t *testing.T) {
	for _, name := range []string{"password", "DB_PASSWORD", "key", "apiKey", "pw", "a.PW", "мой пароль"} {
		assert.True(t, filter.MayEndInName(name), name)
	}
	for _, name := range []string{"role", "keyword", "swordfish", ""} {
		assert.False(t, filter.MayEndInName(name), name)
	}
}

func TestWordIsPassedOverOnlyWherePlainWordsEndItsSentence(t *testing.T) {
	more := strings.Repeat(" and so on", 12)
	for rest, isKept := range map[string]bool{
		"of news. ": false, "of news, from Berlin?\n": false, `of news."`: false, `of it.\n`: false, more[:80] + ". ": false,
		"is abc1. ": true, "is aBc. ": true, "a,b. ": true, "of news\n": true, "of a.b": true, "of 'it'. ": true, more + ". ": true,
	} {
		for before := ChunkSize - 120; before < ChunkSize+10; before += 7 {
			hits := requireTwinsAgree(t, filter, strings.Repeat(" ", before)+"bearer "+rest+more)[literalList]
			require.Equal(t, isKept, len(hits) > 0, rest)
		}
	}
}
