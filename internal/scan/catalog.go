package scan

import (
	"slices"
	"sync"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/decode"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/email"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/field"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/keyformat"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/media"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/numeric"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/personal"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/position"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/secret"
)

// catalog is all that is built in.
type catalog struct {
	lexicon *lexicon.Lexicon
	// types is indexed by kind. Where two findings cover the same text, the later type names it.
	types []*detect.Type
	// detectors are called in this order where they share a candidate.
	detectors []detect.Detector
	decoders  []detect.Decoder

	filtersLock sync.Mutex
	filters     map[string]*kernel.Filter
}

var builtIn = func() *catalog {
	c, err := newCatalog(lexicon.Standard, keyformat.Formats)
	if err != nil {
		panic(err)
	}
	return c
}()

// Image is base64 over Mode.MaxImage. It is no detector, and cannot be turned off.
const Image Kind = 0

func newCatalog(words *lexicon.Lexicon, formats []keyformat.Format) (*catalog, error) {
	keys, err := keyformat.NewIndex(formats)
	if err != nil {
		return nil, err
	}
	c := &catalog{
		lexicon: words,
		types: slices.Concat(
			[]*detect.Type{Image: media.Image},
			[]*detect.Type{secret.Any, secret.Password, secret.Cookie, secret.Authorization},
			personal.Types,
			[]*detect.Type{numeric.SecurityCode, numeric.Phone, numeric.IPAddress, numeric.SSN, numeric.Card, numeric.IBAN, email.Address, secret.PrivateKey},
			keys.Types,
		),
		detectors: slices.Concat(
			media.Files, []detect.Detector{secret.SchemeInAnyCase, field.StatedKey},
			keys.Detectors(),
			field.Detectors,
			[]detect.Detector{secret.Values, secret.Bearer, secret.Basic, secret.URL, secret.PEM, secret.PEMEnd},
			position.Detectors, []detect.Detector{email.Detector},
			numeric.Detectors, personal.Detectors,
		),
		decoders: decode.All,
		filters:  map[string]*kernel.Filter{},
	}
	c.numberTypes()
	return c, nil
}

func (c *catalog) numberTypes() {
	for kind, t := range c.types {
		t.Kind = Kind(kind)
	}
}

// DetectorNames returns the names of the built-in detectors, sorted.
func DetectorNames() []string {
	names := make([]string, 0, len(builtIn.types))
	for _, t := range builtIn.types[Image+1:] {
		names = append(names, t.Name)
	}
	slices.Sort(names)
	return names
}

// Literals returns those of the decoders and of the detectors that are always on, for the command that arranges the kernel's buckets.
func Literals() []kernel.Sought {
	all := slices.Concat(locators(builtIn.decoders), builtIn.detectors)
	return soughtBy(listenersOf(slices.DeleteFunc(all, func(d detect.Detector) bool { return d.Needs != nil }), 0))
}

// Groups returns the names of the detectors in each group.
func Groups() map[string][]string {
	groups := map[string][]string{}
	for _, t := range builtIn.types {
		if t.Group != "" {
			groups[t.Group] = append(groups[t.Group], t.Name)
		}
	}
	return groups
}

// IsPattern reports whether a kind is a user's pattern.
func IsPattern(kind Kind) bool { return int(kind) >= len(builtIn.types) }

// Canonical returns one spelling for all the ways to write a finding. Stored
// pseudonyms are derived from it, so its results must never change.
func Canonical(kind Kind, finding string) string {
	// A password or a pattern's match can hold any character, which is then part of it.
	if IsPattern(kind) || builtIn.types[kind].Class == detect.NamedSecret {
		return chars.Unescape(finding)
	}
	if finding = decode.Reveal(finding); builtIn.types[kind].Canonical != nil {
		return builtIn.types[kind].Canonical(finding)
	}
	return finding
}
