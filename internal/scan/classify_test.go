package scan

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// checkKernels holds this machine's kernel and its Go twin to the table's own meaning.
func checkKernels(t *testing.T, table *classTable, chunk string) {
	var chosen, twin bitmaps
	classify(table, chunk, &chosen)
	classifyGo(table, chunk, &twin)
	for i := range len(chunk) {
		for class := range classCount {
			want := byte(table.spread[chunk[i]] >> (8 * class) & 1)
			if a, b := chosen[class][i/8]>>(i%8)&1, twin[class][i/8]>>(i%8)&1; a != want || b != want {
				t.Fatalf("byte %#x at %d of %d, class %d: %s says %d, Go says %d, want %d", chunk[i], i, len(chunk), class, Kernel(), a, b, want)
			}
		}
	}
}

func randomBytes(length int) string {
	data := make([]byte, length)
	_, _ = rand.NewChaCha8([32]byte{1}).Read(data)
	return string(data)
}

func TestKernelsAgreeAtEveryLengthAndAlignment(t *testing.T) {
	data := randomBytes(chunkSize + 64)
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
	f.Add("password: \x80\xff ines@example.org 4539 0000", "abc:=", uint8(3))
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
			require.Equal(t, want, marked(s, unmark.Replace(want), defaultMode))
		}
	}
}
