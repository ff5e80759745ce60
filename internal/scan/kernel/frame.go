package kernel

import (
	"slices"
	"strings"
)

// Most separators in a conversation follow the few names that frame each message, such as "role". The wide
// kernel gives its last bucket to the ends of those names, and does not mark the separators after them.

// frameBucket holds the last bytes of as many of the frames' names as can be mixed without fitting an ending.
func frameBucket(endings []string, frames string) (bucket Bucket) {
	for _, name := range namesIn(frames) {
		end := name[max(0, len(name)-frameLength):]
		if len(end) < frameLength || strings.Trim(end[1:], classes[letterPlane]) != "" {
			continue
		}
		if wider := bucket.with(&wide.windowsOf(Sought{Literal: Exactly(end)})[0]); !slices.ContainsFunc(endings, wider.mayEndIn) {
			bucket = wider
		}
	}
	return bucket
}

// mayEndIn compares as few bits as the sieve does, which leaves letter case out.
func (b Bucket) mayEndIn(ending string) bool {
	for back := 1; back <= min(len(ending), frameLength); back++ {
		bits := byte(31)
		if back > hashedBytes {
			bits = 15
		}
		fits := false
		for c := ending[len(ending)-back] & bits; c < highNibbles; c += bits + 1 {
			fits = fits || b[frameLength-back].has(c)
		}
		if !fits {
			return false
		}
	}
	return true
}
