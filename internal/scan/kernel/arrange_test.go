package kernel

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestArrangingLowersTheRateAndLosesNoLiteral(t *testing.T) {
	prose := strings.Repeat("the order left our store on monday, and it should reach the harbour within three days. ", 20)
	var sought []Sought
	text := ""
	for i, word := range strings.Fields("thaw ordeal leaf oust stork onyx monk ant itch shout real hard with thread daze mound stoke lefty ours") {
		for _, literal := range []string{word + "=", fmt.Sprint(word[1:], i, "-")} {
			sought, text = append(sought, Sought{Literal: Exactly(literal)}), text+" "+literal
		}
	}
	_, _, first := Arrange(sought, prose, 1, 1)
	arranged, wideRate, narrowRate := Arrange(sought, prose, 40, 1)
	assert.Less(t, narrowRate, first)
	assert.Less(t, wideRate, narrowRate)

	// The last literal has no bucket yet.
	sought, text = append(sought, Sought{Literal: Exactly("quiz!")}), text+" quiz!"
	f := NewFilter(arranged, sought, nil, Sample{})
	requireTwinsAgree(t, f, text)
	found := map[int]bool{}
	for _, hit := range vector.AppendHits(nil, f, text, 0) {
		found[hit.Literal] = true
	}
	assert.Len(t, found, len(sought))
}

func TestFramesHideNoEnding(t *testing.T) {
	const frames = `{"role":"user","parts":[{"type":"text","content":""}]}`
	for _, g := range []*geometry{narrow, wide} {
		holds := func(all buckets, end string) bool {
			require.Len(t, end, frameLength)
			return slices.ContainsFunc(all, func(b Bucket) bool {
				for i := range end {
					if !g.fits(&b[i], end[i]) {
						return false
					}
				}
				return true
			})
		}
		bucket := g.frameBuckets([]string{"password", "key"}, frames)
		assert.True(t, holds(bucket, `"role`))
		assert.True(t, holds(bucket, "ntent"))

		bucket = g.frameBuckets([]string{"intent"}, frames)
		assert.True(t, holds(bucket, `"role`))
		assert.False(t, holds(bucket, "ntent"))
	}
}
