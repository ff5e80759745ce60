package scan

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// checkKernels holds each kernel to the table's own meaning, and its candidates to the Go twin's.
func checkKernels(t *testing.T, table *classTable, chunk string) {
	eachKernel(func() {
		var classified bitmaps
		classify(table, chunk, &classified)
		for i := range len(chunk) {
			for class := range classCount {
				if got, want := classified[class][i/8]>>(i%8)&1, byte(table.spread[chunk[i]]>>(8*class)&1); got != want {
					t.Fatalf("%s: byte %#x at %d of %d is %d in class %d", Kernel(), chunk[i], i, len(chunk), got, class)
				}
			}
		}
		var got, want hits
		words := wordCount(len(chunk))
		require.Equal(t, findHitsGo(&classified, words, &want), findHits(&classified, words, &got)&(1<<words-1), Kernel())
		for w := range words {
			if got.tokens[w] != want.tokens[w] || got.numbers[w] != want.numbers[w] || got.marks[w] != want.marks[w] {
				t.Fatalf("%s: other candidates in word %d of %q", Kernel(), w, chunk)
			}
		}
	})
}

func randomBytes(length int) string {
	data := make([]byte, length)
	_, _ = rand.NewChaCha8([32]byte{1}).Read(data)
	return string(data)
}

func TestKernelsAgreeAtEveryLengthAndAlignment(t *testing.T) {
	data := randomBytes(chunkSize/2+64) + strings.Join(planted, ` \u0040\/ --B Bearer key_12 " :`)[:chunkSize/2]
	for length := range chunkSize + 1 {
		checkKernels(t, textClasses, data[length%64:][:length])
	}
	for offset := range 64 {
		for length := range 130 {
			checkKernels(t, textClasses, data[offset:][:length])
		}
	}
}

func FuzzKernels(f *testing.F) {
	f.Add("password: \x80\xff ines@example.org 4539 0000 \\u0040\\/ --BEGIN Bearer key_12\" : https://0123456789abcdefghij", "abc:=", uint8(3))
	f.Fuzz(func(t *testing.T, text, members string, offset uint8) {
		table := *textClasses
		for i, c := range []byte(members) {
			table.add(i%classCount, string(c&0x7f))
		}
		padded := strings.Repeat(" ", int(offset)) + text
		checkKernels(t, &table, padded[offset:min(len(padded), int(offset)+chunkSize)])
	})
}

func TestFindingsAtEveryPositionOfAChunk(t *testing.T) {
	s := newScanner(t, patterns(`EMP-\d+`))
	for _, sample := range []string{
		"«a@b.co»", "«512-44-7093»", "«" + key("AKIA", 16, upper) + "»", `\\\"pwd\\\" : \\\"«x1»\\\"`, `«a\u0040b.co»`,
		"Bearer «abc123»", "x://u:«p1»@h", "«EMP-1»", "pwd" + strings.Repeat(" ", 70) + ": «x1»",
	} {
		for before := range chunkSize + 2*64 {
			want := strings.Repeat("!", before) + sample
			text := unmark.Replace(want)
			eachKernel(func() { require.Equal(t, want, marked(s, text, defaultMode), Kernel()) })
		}
	}
}
