//go:build unix

package scan

import (
	"os"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

// A read outside the text faults here, since the pages on both sides of it are unreadable.
func TestNothingIsReadOutsideTheText(t *testing.T) {
	size := max(2, 8192/os.Getpagesize()) * os.Getpagesize()
	memory, err := unix.Mmap(-1, 0, 3*size, unix.PROT_NONE, unix.MAP_ANON|unix.MAP_PRIVATE)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, unix.Munmap(memory)) })
	page := memory[size : 2*size]
	require.NoError(t, unix.Mprotect(page, unix.PROT_READ|unix.PROT_WRITE))
	copy(page, strings.Repeat("to a@b.co, EMP-1 "+strings.Repeat("and so on ", 20), size))

	s := newScanner(t, patterns(`EMP-\d`))
	for length := 1; length <= kernel.ChunkSize+128; length++ {
		for _, start := range []int{0, size - length} {
			text := unsafe.String(&page[start], length)
			count := len(s.Find(strings.Clone(text), defaultMode))
			require.Len(t, s.Find(text, defaultMode), count)
		}
	}
}
