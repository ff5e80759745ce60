// Package numeric finds personal data that is made of digits: cards, phones, SSNs, IBANs and IP addresses.
package numeric

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

var (
	Phone = &detect.Type{
		Name: "phone", Class: detect.Personal, Canonical: onlyDigits,
		Finds: "7 to 15 digits with a plus sign, a telling layout or a nearby word",
	}
	IPAddress = &detect.Type{
		Name: "ip_address", Class: detect.Personal, OptIn: true, Canonical: strings.ToLower,
		Finds: "IPv4 and IPv6 addresses. Off by default",
	}
	SSN = &detect.Type{
		Name: "ssn", Class: detect.Personal, Canonical: onlyDigits,
		Finds: "US Social Security numbers in a range that is issued; without separators, only after a nearby word",
	}
	Card = &detect.Type{
		Name: "credit_card", Class: detect.Personal,
		Canonical: func(card string) string { return onlyDigits(strings.TrimSuffix(card, ".0")) },
		Finds:     "Card numbers by issuer, length and Luhn digit; under 14 digits, or mistyped, only after a nearby word",
	}
	IBAN = &detect.Type{
		Name: "iban", Class: detect.Personal,
		Canonical: func(iban string) string { return strings.ToUpper(chars.Only(chars.Alnum, iban)) },
		Finds:     "IBANs by country length and mod 97",
	}
)

func onlyDigits(number string) string { return chars.Only(chars.Digits, number) }

var Detectors = []detect.Detector{numbers, wrappedAtHyphen, securityCodeField, statedSecurityCode, shortIPv4, ipv6}

var (
	// numbers reads each run of digit groups once, for all types.
	numbers = detect.Detector{Trigger: detect.Trigger{Shape: detect.Number}, Confirm: visitNumber}

	// shortIPv4 is for addresses with fewer digits than the kernel's numbers have.
	shortIPv4 = detect.Detector{
		Trigger: detect.On(kernel.Sequence(chars.Digits.String(), ".", chars.Digits.String(), ".")),
		Confirm: visitNumber, Needs: []*detect.Type{IPAddress},
	}

	// ipv6 makes its own pass, so that only those who turn it on pay for every colon.
	ipv6 = detect.Detector{
		Trigger: detect.Trigger{Shape: detect.Start}, Reach: detect.WholeText,
		Confirm: findIPv6, Needs: []*detect.Type{IPAddress},
	}
)
