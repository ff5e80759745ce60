package scan

import "strings"

// Canonical returns one spelling for all the ways to write a finding. Stored
// pseudonyms are derived from it, so its results must never change.
func Canonical(kind Kind, finding string) string {
	finding = unescape(finding)
	switch kind {
	case email, ipAddress:
		return strings.ToLower(finding)
	case creditCard:
		return only(digits, strings.TrimSuffix(finding, ".0"))
	case ssn, phone:
		return only(digits, finding)
	case iban:
		return strings.ToUpper(only(alnum, finding))
	default:
		return finding
	}
}

func only(set charset, text string) string {
	kept := make([]byte, 0, len(text))
	for i := range len(text) {
		if set.has(text[i]) {
			kept = append(kept, text[i])
		}
	}
	return string(kept)
}
