package kernel

import (
	"math"
	"slices"
	"strings"
)

// Most separators in a conversation follow the few names that frame each message, such as "role". The
// kernel gives its last buckets to the ends of those names, and does not mark the separators after them.

// frameBuckets hold the last bytes of as many of the frames' names as can be mixed without fitting an ending.
func (g *geometry) frameBuckets(endings []string, frames string) buckets {
	all := make(buckets, 8*banks-g.buckets)
	for _, name := range namesIn(frames) {
		end := name[max(0, len(name)-frameLength):]
		if len(end) < frameLength || strings.Trim(end[1:], classes[letterPlane]) != "" {
			continue
		}
		own := g.bucketOf(Exactly(end))
		for i := range all {
			if wider := all[i].with(&own); !slices.ContainsFunc(endings, func(ending string) bool { return g.mayEndIn(&wider, ending) }) {
				all[i] = wider
				break
			}
		}
	}
	return all
}

// mayEndIn compares as few bits as the sieve does, which leaves letter case out.
func (g *geometry) mayEndIn(b *Bucket, ending string) bool {
	for back := 1; back <= min(len(ending), frameLength); back++ {
		bits := 31
		if back > hashedBytes {
			bits = 15
		}
		fits := false
		for c := int(ending[len(ending)-back]) & bits; c <= math.MaxUint8; c += bits + 1 {
			fits = fits || g.fits(&b[frameLength-back], byte(c))
		}
		if !fits {
			return false
		}
	}
	return true
}
