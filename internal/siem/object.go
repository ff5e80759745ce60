package siem

import (
	"strings"

	"go.opentelemetry.io/collector/pdata/pcommon"
)

// object builds a nested map from dotted paths. It makes a parent only when
// a value goes into it, since OCSF refuses most empty objects.
type object struct {
	members pcommon.Map
}

func (o object) text(path, value string) {
	if value != "" {
		o.slot(path).SetStr(value)
	}
}

func (o object) texts(path string, values ...string) {
	if len(values) == 0 {
		return
	}
	list := o.slot(path).SetEmptySlice()
	list.EnsureCapacity(len(values))
	for _, value := range values {
		list.AppendEmpty().SetStr(value)
	}
}

func (o object) number(path string, value int64) {
	o.slot(path).SetInt(value)
}

func (o object) flag(path string, set bool) {
	if set {
		o.slot(path).SetBool(true)
	}
}

// item appends an object to the array at path.
func (o object) item(path string) object {
	list := o.slot(path)
	if list.Type() != pcommon.ValueTypeSlice {
		list.SetEmptySlice()
	}
	return object{list.Slice().AppendEmpty().SetEmptyMap()}
}

func (o object) slot(path string) pcommon.Value {
	key, rest, nested := strings.Cut(path, ".")
	value, exists := o.members.Get(key)
	if !exists {
		value = o.members.PutEmpty(key)
	}
	if !nested {
		return value
	}
	if !exists {
		value.SetEmptyMap()
	}
	return object{value.Map()}.slot(rest)
}
