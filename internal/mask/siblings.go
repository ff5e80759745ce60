package mask

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan"
)

// mostSiblings bounds the attributes among which a name is sought, since each search reads them all.
const mostSiblings = 256

// DependsOnSiblings reports whether the attributes beside this one can say what it holds. They can where a
// pair or a manifest is not nested: as a log's whole body, or flattened to env.0.name and env.0.value.
func DependsOnSiblings(key string) bool {
	return holdsManifestData(key) || isPairValue(key[strings.LastIndexByte(key, '.')+1:])
}

// ReadSiblings adapts a treatment to what the other attributes say of a key.
func (t *Treatment) ReadSiblings(attrs pcommon.Map, key string) {
	if attrs.Len() > mostSiblings {
		return
	}
	prefix := key[:strings.LastIndexByte(key, '.')+1]
	for sibling, value := range attrs.All() {
		switch name, isSibling := strings.CutPrefix(sibling, prefix); {
		case !isSibling:
		case holdsManifestData(key):
			t.isSecretData = t.isSecretData || saysSecretManifest(name, value.Str())
		case isPairName(name) && !t.Mode.Field.NamesValue():
			if field := scan.FieldNamed(value.Str()); field.NamesValue() {
				t.Mode.Field = field
			}
		}
	}
}
