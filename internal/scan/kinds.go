package scan

import "slices"

// Kind identifies the detector or pattern behind a finding.
type Kind uint16

// The kinds that are no row of the formats table. Where two findings cover the same text, the higher kind names it.
const (
	// Image is base64 over Mode.MaxImage. It is no detector, and cannot be turned off.
	Image Kind = iota
	namedSecret
	password
	cookie
	authorization
	phone
	ipAddress
	ssn
	creditCard
	iban
	email
	privateKey
	firstFormat
)

func (k Kind) isPersonal() bool { return k >= phone && k <= email }

type detector struct {
	name  string
	finds string
}

// builtIn is indexed by Kind.
var builtIn = withFormats([]detector{
	Image:         {name: "image"},
	namedSecret:   {"secret", "The value of a field named like a key, token or secret; a generated value after \"API key is\""},
	password:      {"password", "The value of a field named like a password; the password in a URL, or after \"password is\""},
	cookie:        {"cookie", "The value of a cookie field or header"},
	authorization: {"authorization", "The credential in an Authorization header, or after `Bearer` or `Basic`"},
	phone:         {"phone", "7 to 15 digits with a plus sign, a telling layout or a nearby word"},
	ipAddress:     {"ip_address", "IPv4 and IPv6 addresses. Off by default"},
	ssn:           {"ssn", "US Social Security numbers in a range that is issued; without separators, only after a nearby word"},
	creditCard:    {"credit_card", "Card numbers by issuer, length and Luhn digit; under 14 digits, only after a nearby word"},
	iban:          {"iban", "IBANs by country length and mod 97"},
	email:         {"email", "E-mail addresses, but not Git remotes, package versions or file names"},
	privateKey:    {"private_key", "PEM and PGP private keys, cut off or whole"},
})

// withFormats gives each format its kind. Rows of one name share it.
func withFormats(detectors []detector) []detector {
	for i := range formats {
		f := &formats[i]
		at := slices.IndexFunc(detectors, func(d detector) bool { return d.name == f.name })
		if at < 0 {
			at, detectors = len(detectors), append(detectors, detector{name: f.name})
		}
		f.kind = Kind(at)
	}
	return detectors
}

// DetectorNames returns the names of the built-in detectors, sorted.
func DetectorNames() []string {
	names := make([]string, 0, len(builtIn))
	for _, d := range builtIn[Image+1:] {
		names = append(names, d.name)
	}
	slices.Sort(names)
	return names
}
