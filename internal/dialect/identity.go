package dialect

import (
	"slices"
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"

	"github.com/otel-guardrail/guardrailprocessor/internal/decision"
)

// IDKind is what an id names.
type IDKind uint8

// The kinds of id.
const (
	User IDKind = iota
	Session
	Conversation
	Call
	IDKinds
)

// usualIDKeys are the keys that name each kind whoever sends them, the best first.
var usualIDKeys = [IDKinds][]string{
	User:         {decision.KeyUserID, "enduser.id", "user.name", "user.email", "user.hash", "enduser.pseudo.id"},
	Session:      {decision.KeySessionID},
	Conversation: {decision.KeyConversationID, "conversation.id"},
	Call:         {"gen_ai.tool.call.id", "gen_ai.response.id", decision.KeyCallID},
}

// ID names a person, session, conversation or call. Its Text is empty if nothing does.
type ID struct {
	Text string
	// Key is the attribute that holds the id.
	Key string
	// IsField is set where the id is only a field of that attribute.
	IsField bool
}

// IDs holds an id of each kind.
type IDs [IDKinds]ID

// idPlace is an entry of UserKeys or its like, split at each #.
type idPlace struct {
	kind   IDKind
	key    string
	fields []string
	// isFallback is set where the list names all of the usual keys first.
	isFallback bool
}

func idPlacesOf(d *Dialect) (places []idPlace) {
	for kind, keys := range [IDKinds][]string{User: d.UserKeys, Session: d.SessionKeys, Conversation: d.ConversationKeys, Call: d.CallKeys} {
		usual := usualIDKeys[kind]
		isFallback := len(keys) >= len(usual) && slices.Equal(keys[:len(usual)], usual)
		if isFallback {
			keys = keys[len(usual):]
		}
		for _, key := range keys {
			parts := strings.Split(key, "#")
			places = append(places, idPlace{IDKind(kind), parts[0], parts[1:], isFallback})
		}
	}
	return places
}

// HasIDKeys reports whether one of the given dialects has keys of its own for ids.
func (x *Index) HasIDKeys(present Set) bool { return present.overlaps(x.withIDKeys) }

// HasIDsInFields reports whether one of the given dialects keeps an id inside another value.
func (x *Index) HasIDsInFields(present Set) bool { return present.overlaps(x.withIDsInFields) }

// IDsInFields returns only the ids that stand inside other values, which masking may drop.
func (x *Index) IDsInFields(present Set, attrs pcommon.Map) IDs {
	return x.emitterIDs(present, attrs, func(p *idPlace) bool { return len(p.fields) > 0 })
}

// Identify returns the ids in attrs, each from the best key of the given dialects, else from the usual keys.
func (x *Index) Identify(present Set, attrs pcommon.Map) IDs {
	usual := usualIDs(attrs)
	if !x.HasIDKeys(present) {
		return usual
	}
	ids := x.emitterIDs(present, attrs, func(p *idPlace) bool { return !p.isFallback || !usual[p.kind].tellsApart() })
	for kind, id := range ids {
		if id.Text == "" || !id.tellsApart() && usual[kind].Text != "" {
			ids[kind] = usual[kind]
		}
	}
	return ids
}

func (x *Index) emitterIDs(present Set, attrs pcommon.Map, isWanted func(*idPlace) bool) (ids IDs) {
	for position := range present.intersection(x.withIDKeys).positions {
		for i := range x.idPlaces[position] {
			place := &x.idPlaces[position][i]
			best := &ids[place.kind]
			if best.tellsApart() || !isWanted(place) {
				continue
			}
			if id := (ID{place.read(attrs), place.key, len(place.fields) > 0}); id.tellsApart() || best.Text == "" && id.Text != "" {
				*best = id
			}
		}
	}
	return ids
}

func (p *idPlace) read(attrs pcommon.Map) string {
	v := Attributes{Map: attrs}.Get(p.key)
	for _, field := range p.fields {
		v = v.Field(field)
	}
	switch text := v.id(); text {
	case "None", "null", "undefined", "__REDACTED__":
		return ""
	default:
		return text
	}
}

// usualIDs makes one pass over attrs, since most spans have none of the keys.
func usualIDs(attrs pcommon.Map) (ids IDs) {
	var ranks [IDKinds]int
	for key, v := range attrs.All() {
		if kind, rank := rankOfUsualKey(key); rank > ranks[kind] {
			if text := ValueOf(v).id(); text != "" {
				ids[kind], ranks[kind] = ID{Text: text, Key: key}, rank
			}
		}
	}
	return ids
}

// rankOfUsualKey is higher for a better key, and 0 for any other.
func rankOfUsualKey(key string) (IDKind, int) {
	if !strings.HasSuffix(key, "id") && !strings.HasPrefix(key, "user.") {
		return 0, 0
	}
	for kind, keys := range &usualIDKeys {
		if at := slices.Index(keys, key); at >= 0 {
			return IDKind(kind), len(keys) - at
		}
	}
	return 0, 0
}

// IsUsualIDKey reports whether a key names a person, session, conversation or call whoever sends it.
func IsUsualIDKey(key string) bool {
	_, rank := rankOfUsualKey(key)
	return rank > 0
}

// tellsApart is false for no id, and for a marker of masking without a digest, which is the same for everybody.
func (id ID) tellsApart() bool {
	return id.Text != "" && (!strings.HasPrefix(id.Text, "[REDACTED") || strings.Count(id.Text, ":") >= 2)
}

// id returns a string or a number as text.
func (v Value) id() string {
	if v.holds(pcommon.ValueTypeInt) || v.holds(pcommon.ValueTypeDouble) {
		return v.typed.AsString()
	}
	if _, isNumber := v.Number(); v.form == encoded && isNumber {
		return v.Scalar()
	}
	return v.Text()
}
