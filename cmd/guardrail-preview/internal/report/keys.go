package report

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/display"
	"github.com/otel-guardrail/guardrailprocessor/cmd/guardrail-preview/internal/host"
	"github.com/otel-guardrail/guardrailprocessor/internal/config"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// keyTable sums up the text that passes unclassified, by key.
type keyTable struct {
	names names
	keys  map[string]*key
	// wasPruned means that small keys were forgotten, so a size can be too low.
	wasPruned bool
}

type key struct {
	// Match is a pattern for masking.keys.
	Match         string
	Bytes, Values int
	// Example is the start of the longest value, and Service is where that came from.
	Example text
	Service string
	longest int
	// hasFindings rules out the class identity, under which personal data would pass.
	hasFindings bool
}

func (t *keyTable) add(attribute host.Attribute, service string) {
	match := patternOf(t.names.of(attribute.Key))
	k := t.keys[match]
	if k == nil {
		if len(t.keys) >= 2*mostKeysTracked {
			t.prune()
		}
		k = &key{Match: match}
		t.keys[match] = k
	}
	k.Bytes, k.Values = k.Bytes+len(attribute.Text), k.Values+1
	k.hasFindings = k.hasFindings || strings.Contains(attribute.Text, scan.RedactedMarker)
	if len(attribute.Text) > k.longest {
		k.longest, k.Example, k.Service = len(attribute.Text), masked(attribute.Text), t.names.service(service)
	}
}

func (t *keyTable) prune() {
	t.wasPruned = true
	for _, k := range t.largestFirst()[mostKeysTracked:] {
		delete(t.keys, k.Match)
	}
}

func (t *keyTable) largestFirst() []*key {
	return slices.SortedFunc(maps.Values(t.keys), func(a, b *key) int {
		return cmp.Or(cmp.Compare(b.Bytes, a.Bytes), cmp.Compare(a.Match, b.Match))
	})
}

// patternOf puts a * for what varies or cannot be shown: an index, a masked part, a cut end.
func patternOf(name string) string {
	if !strings.ContainsAny(name, "0123456789["+cutMark) {
		return name
	}
	parts := strings.Split(strings.ReplaceAll(display.WithoutMarkers(name, "*"), cutMark, "*"), ".")
	for i, part := range parts {
		if i > 0 && part != "" && strings.Trim(part, "0123456789") == "" {
			parts[i] = "*"
		}
	}
	return strings.Join(parts, ".")
}

// classHints guesses a class from the words of a key. The first that matches wins, and the rest is input.
var classHints = []struct {
	class string
	words *regexp.Regexp
}{
	{config.ClassEvidence, regexp.MustCompile(`(?i)evidence|matched`)},
	{config.ClassIdentity, regexp.MustCompile(`(?i:^|[._-])(?i:u?u?id)$|[a-z]I[dD]$`)},
	{config.ClassOutput, regexp.MustCompile(`(?i)output|response|answer|reply|completion|result`)},
}

var plainYAML = regexp.MustCompile(`^[A-Za-z][\w*/-]*\.[\w.*/-]+$`)

// Entry returns the line for masking.keys that would class the key, or "" where that line would match nearly any key.
func (k *key) Entry() string {
	if strings.Trim(k.Match, "*.") == "" {
		return ""
	}
	class := config.ClassInput
	for _, hint := range slices.Backward(classHints) {
		if hint.words.MatchString(k.Match) && (hint.class != config.ClassIdentity || !k.hasFindings) {
			class = hint.class
		}
	}
	match := k.Match
	if !plainYAML.MatchString(match) {
		// The collector reads $$ as one $.
		match = strings.ReplaceAll(strconv.Quote(strings.ToValidUTF8(match, "*")), "$", "$$")
	}
	return "- {match: " + match + ", class: " + class + "}"
}
