// Package secret finds the secrets that a name or a frame gives away, whatever their format.
package secret

import (
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/detect"
	"github.com/otel-guardrail/guardrailprocessor/internal/scan/lexicon"
)

var (
	Any = &detect.Type{
		Name: "secret", Class: detect.NamedSecret,
		Finds: `The value of a field named like a key, token or secret; a generated value after "API key is"`,
	}
	Password = &detect.Type{
		Name: "password", Class: detect.NamedSecret,
		Finds: `The value of a field named like a password; the password in a URL, or after "password is"`,
	}
	Cookie        = &detect.Type{Name: "cookie", Class: detect.NamedSecret, Finds: "The value of a cookie field or header"}
	Authorization = &detect.Type{
		Name: "authorization", Class: detect.NamedSecret,
		Finds: "The credential in an Authorization header, or after `Bearer` or `Basic`",
	}
	PrivateKey = &detect.Type{Name: "private_key", Class: detect.NamedSecret, Finds: "PEM, PGP, PuTTY and JSON Web private keys, cut off or whole, behind any margin"}
)

// TypeOf returns the type of a secret field's value.
func TypeOf(meaning lexicon.Meaning) *detect.Type {
	switch meaning {
	case lexicon.Password:
		return Password
	case lexicon.Cookie:
		return Cookie
	case lexicon.Authorization:
		return Authorization
	default:
		return Any
	}
}
