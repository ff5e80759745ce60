package scan

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// pseudonyms returns what stored pseudonyms are derived from.
func pseudonyms(s *Scanner, text string, mode Mode) (all []string) {
	for _, f := range s.Find(text, mode) {
		all = append(all, s.detectors.names[f.PseudonymKind]+" "+text[f.Start:f.End])
	}
	return all
}

func TestAValueKeepsItsPseudonymInsideAWiderFinding(t *testing.T) {
	s := newScanner(t, Options{})
	for _, frame := range []string{
		"kind: Secret\nstringData:\n  url: @", "kind: Secret\nstringData:\n  conf: |\n    door\n    @\n    door", `{"kind":"Secret","stringData":{"url":"@"}}`,
		`{"SecretString":"@"}`, `{"SecretString":"{\"a\":{\"dsn\":\"@\",\"b\":\"door\"}}"}`,
		`{"Name":"/a","Type":"SecureString","Value":"@"}`, `kubectl create secret generic a --from-literal=url='@'`, `gh secret set A --body "@"`,
		`sas_key: "@"`, `{"cookies":{"a":"@"}}`, `<secret><![CDATA[@]]></secret>`, `secret: str = "@"`, "secret:\n  - \"@\"",
	} {
		for inner, want := range map[string]string{
			"door,pg://app:Plum41@db/a,door": "password Plum41", "door;password=Plum41;x=door": "password Plum41", "door1,ines@example.org,door": "email ines@example.org",
		} {
			for _, text := range []string{strings.Replace(frame, "@", inner, 1), wrappers[0](strings.Replace(frame, "@", inner, 1))} {
				assert.Contains(t, pseudonyms(s, text, defaultMode), want, text)
				once := masked(s, text)
				assert.NotContains(t, once, "door", text)
				assert.Equal(t, jsonLayers(text), jsonLayers(once), once)
				assert.Equal(t, once, masked(s, once), "second pass")
			}
		}
	}
}

func TestAValueThatWasMaskedAsOneStaysOne(t *testing.T) {
	const value = "pg://app:Plum41@db/a"
	s := newScanner(t, Options{})
	for _, frame := range []string{`secret: "@"`, `--client-secret @`, `{"name":"API_KEY","value":"@"}`, "kind: Secret\nstringData:\n  api_key: @"} {
		assert.Equal(t, []string{"secret " + value}, pseudonyms(s, strings.Replace(frame, "@", value, 1), defaultMode), frame)
	}
	assert.Equal(t, []string{"secret " + value}, pseudonyms(s, value, Mode{Field: FieldNamed("api_key")}))
	assert.Contains(t, pseudonyms(s, value, Mode{Field: FieldNamed("secret_string")}), "password Plum41")
	assert.Contains(t, pseudonyms(s, value, Mode{Field: FieldNamed("secret").Inside("dsn")}), "password Plum41")
}

func TestAValueKeepsItsTypeAndItsExtent(t *testing.T) {
	s := newScanner(t, Options{})
	for text, want := range map[string]string{
		`{"credentials":{"api_key":"Plum-tree-41x"}}`:  "secret Plum-tree-41x",
		`{"SecretString":"{\"password\":\"Plum41\"}"}`: "password Plum41",
		"db.password=Plum41 velvet otter":              "password Plum41",
		"<password> Plum41 </password>":                "password  Plum41 ",
		`["openssl","-pass","pass:Plum41"]`:            "password Plum41",
	} {
		assert.Contains(t, pseudonyms(s, text, defaultMode), want)
	}
}
