package lexicon

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"
	"strings"
)

// tree holds names, spelled backwards, in lower case, without accents or joiners. Its first node is the root.
// It is one block without pointers, which the caches and the garbage collector like.
type tree []node

type node struct {
	letter rune
	// small has a bit for each of a to z that leads on. Their children come first, in order, and then those of other letters.
	small uint32
	// The children are t[first:end].
	first, end uint32
	meanings
}

// meanings holds word where the name is one word, phrase where it may be several, and glued where a word only ends in it.
type meanings struct{ word, phrase, glued Meaning }

func (t tree) child(n *node, letter rune) *node {
	if !isLower(letter) {
		return t.otherChild(n, letter)
	}
	if bit := uint32(1) << (letter - 'a'); n.small&bit != 0 {
		return &t[int(n.first)+bits.OnesCount32(n.small&(bit-1))]
	}
	return nil
}

func (t tree) otherChild(n *node, letter rune) *node {
	for i := int(n.first) + bits.OnesCount32(n.small); i < int(n.end); i++ {
		if t[i].letter == letter {
			return &t[i]
		}
	}
	return nil
}

// draft is a tree that can still grow.
type draft struct {
	children map[rune]*draft
	meanings
}

// add returns false if the name already has another meaning.
func (d *draft) add(name string, meaning Meaning, glued bool) bool {
	for _, r := range slices.Backward([]rune(name)) {
		if isJoiner(r) {
			continue
		}
		if d.children == nil {
			d.children = map[rune]*draft{}
		}
		if r = fold(r); d.children[r] == nil {
			d.children[r] = &draft{}
		}
		d = d.children[r]
	}
	slot := &d.word
	switch {
	case glued:
		slot = &d.glued
	case strings.ContainsFunc(name, isJoiner):
		slot = &d.phrase
	}
	isFree := *slot == Nothing || *slot == meaning
	*slot = meaning
	return isFree
}

// finish lays the nodes out level by level, so that each one's children stand together.
func (d *draft) finish() tree {
	drafts, t := []*draft{d}, tree{{}}
	for i := 0; i < len(t); i++ {
		t[i].meanings, t[i].first = drafts[i].meanings, uint32(len(t))
		for _, letter := range slices.SortedFunc(maps.Keys(drafts[i].children), smallFirst) {
			if isLower(letter) {
				t[i].small |= 1 << (letter - 'a')
			}
			drafts, t = append(drafts, drafts[i].children[letter]), append(t, node{letter: letter})
		}
		t[i].end = uint32(len(t))
	}
	return t
}

// smallFirst relies on the letters before a wrapping round to the end.
func smallFirst(a, b rune) int { return cmp.Compare(uint32(a-'a'), uint32(b-'a')) }
