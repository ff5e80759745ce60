package main

import (
	"fmt"
	"strings"
)

// goSource writes the layout, the classes and the shape rules. The byte rules are table look-ups, which Go does its own way.
func goSource() string {
	var l listing
	l.line("package kernel\n\nconst (")
	l.line("// ShortestRun is the length from which key characters are a run.\nShortestRun = %d", shortestRun)
	l.line("// ChunkSize is how much text one search covers.\nChunkSize = %d\n", chunkSize)
	for _, constant := range []struct {
		name  string
		value int
	}{
		{"blockSize", blockSize}, {"probeLength", probeLength}, {"wholeBytes", wholeBytes},
		{"groupLength", wideProbeLength}, {"banks", banks}, {"frameLength", frameLength},
		{"wordStep", wordStep}, {"planeLead", planeLead}, {"planeBytes", planeBytes},
		{"classCount", classCount}, {"planeCount", len(planeNames)},
		{"probeLowTable", probeLowTable}, {"probeHighTable", probeHighTable}, {"bankTables", bankTables}, {"tableCount", tableCount},
	} {
		l.line("%s = %d", constant.name, constant.value)
	}
	l.line("")
	for i, name := range planeNames {
		l.line("%sPlane = %d", name, i)
	}
	l.line(")\n\nvar classes = [classCount]string{")
	for i, members := range classMembers() {
		l.line("%sPlane: %q,", planeNames[i], members)
	}
	l.line("}\n\nvar fixedTables = [probeLowTable][16]byte{")
	for _, table := range fixedTables() {
		l.line("%s,", strings.TrimPrefix(fmt.Sprintf("%#v", table), "[16]uint8"))
	}
	l.line("}\n\nfunc findShapesGo(p *planes, length int) {")
	l.line("for at := planeLead; length > 0; at, length = at+%d, length-%d {", wordStep/8, wordStep)
	for i, v := range shapeRules().steps {
		v.register = i
		l.line("%s", goStep(v))
	}
	l.line("}\n}")
	return l.String()
}

func goStep(v *value) string {
	r, a, b := v.operands()
	switch v.operation {
	case loadPlane:
		return fmt.Sprintf("v%d := p.word(%sPlane, at-%d)", r, planeNames[v.argument], lookBack/8)
	case storePlane:
		return fmt.Sprintf("p.setWord(%sPlane, at, v%d>>%d)", planeNames[v.argument], a, lookBack)
	case ones:
		return fmt.Sprintf("v%d := ^uint64(0)", r)
	case later:
		return fmt.Sprintf("v%d := v%d << %d", r, a, v.argument)
	default:
		return fmt.Sprintf("v%d := v%d %s v%d", r, a, map[operation]string{add: "+", and: "&", or: "|", andNot: "&^"}[v.operation], b)
	}
}
