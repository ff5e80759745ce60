package kernel

import (
	"math"
	"slices"
)

// group is probes that share a bit of the second test, which takes groupLength whole bytes. It fires on any mix of theirs.
type group struct {
	fitting [groupLength]byteSet
	probes  []probe
}

func groupOf(p probe) group {
	g := group{probes: []probe{p}}
	for i := range g.fitting {
		if g.fitting[i] = anyByte; p.offset+i < len(p.literal) {
			g.fitting[i] = p.literal[p.offset+i]
		}
	}
	return g
}

var anyByte = byteSet{math.MaxUint64, math.MaxUint64, math.MaxUint64, math.MaxUint64}

// shareWith guesses how often the group would fire together with another.
func (g *group) shareWith(other *group) float64 {
	product := 1.0
	for i := range g.fitting {
		product *= g.fitting[i].with(other.fitting[i]).share()
	}
	// Escapes come in rows, and so are far commoner than their bytes suggest.
	const escapeWeight = 1000
	if either := func(i int, c byte) bool { return g.fitting[i].has(c) || other.fitting[i].has(c) }; either(0, '\\') && either(1, 'u') {
		return product * escapeWeight
	}
	return product
}

func (g *group) take(other *group) {
	g.probes = append(g.probes, other.probes...)
	for i := range g.fitting {
		g.fitting[i] = g.fitting[i].with(other.fitting[i])
	}
}

// mixesTo reports whether the group would fire on a word together with another.
func (g *group) mixesTo(word probe, other *group) bool {
	for i, set := range word.literal[:min(len(word.literal), groupLength)] {
		if !g.fitting[i].with(other.fitting[i]).meets(set) {
			return false
		}
	}
	return true
}

// fillGroups gives each probe a group. Whenever that makes one too many, the two that are most alike become one.
func (f *Filter) fillGroups() {
	var groups []group
	words := slices.DeleteFunc(slices.Clone(f.probes), func(p probe) bool { return !p.isWord })
	// added[a][b], for b below a, is how much more often the two would fire as one.
	var added [][]float64
	for _, p := range f.probes {
		groups = append(groups, groupOf(p))
		if added = append(added, addedShares(groups, words)); len(groups) <= len(f.groups) {
			continue
		}
		a, b := leastOf(added)
		merged := groups[b]
		merged.take(&groups[a])
		for _, gone := range []int{a, b} {
			groups, added = slices.Delete(groups, gone, gone+1), slices.Delete(added, gone, gone+1)
			for i := gone; i < len(added); i++ {
				added[i] = slices.Delete(added[i], gone, gone+1)
			}
		}
		groups = append(groups, merged)
		added = append(added, addedShares(groups, words))
	}
	f.groups, f.fits, f.wordGroups = [len(f.groups)][]probe{}, [groupLength][256]uint64{}, 0
	for bit, g := range groups {
		if f.groups[bit] = g.probes; g.probes[0].isWord {
			f.wordGroups |= 1 << bit
		}
		for i := range f.fits {
			for c := range f.fits[i] {
				if g.fitting[i].has(byte(c)) {
					f.fits[i][c] |= 1 << bit
				}
			}
		}
	}
}

// addedShares compares the last group with each before it.
func addedShares(groups []group, words []probe) []float64 {
	last, added := &groups[len(groups)-1], make([]float64, len(groups)-1)
	own := last.shareWith(last)
	for i := range added {
		if last.probes[0].isWord != groups[i].probes[0].isWord {
			added[i] = math.Inf(1)
			continue
		}
		// Each candidate of a group is tried on all of its probes.
		both := float64(len(last.probes) + len(groups[i].probes))
		added[i] = both*last.shareWith(&groups[i]) - own*float64(len(last.probes)) - groups[i].shareWith(&groups[i])*float64(len(groups[i].probes))
		// A word that fits a group of other literals could no longer be passed over.
		if !last.probes[0].isWord && slices.ContainsFunc(words, func(word probe) bool { return last.mixesTo(word, &groups[i]) }) {
			added[i]++
		}
	}
	return added
}

func leastOf(table [][]float64) (row, column int) {
	least := math.Inf(1)
	for a, values := range table {
		for b, value := range values {
			if value < least {
				least, row, column = value, a, b
			}
		}
	}
	return row, column
}
