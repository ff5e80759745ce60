package config

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

var (
	groups          = scan.Groups()
	detectorChoices = slices.Concat(scan.DetectorNames(), slices.Sorted(maps.Keys(groups)))

	// keyFormatName matches the hundreds of vendors' formats, which would drown an error message.
	keyFormatName = regexp.MustCompile(`_(key|token|secret|webhook|oauth|pat|password|credentials?|url)$`)
)

// DetectorChoices returns the names of the built-in detectors, and then those of their groups.
func DetectorChoices() []string { return slices.Clone(detectorChoices) }

func (p *problems) chooseDetector(key, name, also string) {
	if slices.Contains(detectorChoices, name) {
		return
	}
	nearest := slices.MinFunc(detectorChoices, func(a, b string) int { return editDistance(name, a) - editDistance(name, b) })
	common := slices.DeleteFunc(DetectorChoices(), keyFormatName.MatchString)
	p.add(key, "%q is not %sone of %s, nor a key format in docs/reference/detectors.md; the nearest is %s", name, also, strings.Join(common, ", "), nearest)
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0]++
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
