package main

import (
	"bytes"
	"fmt"
	"html"
	"math"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/kernel"
)

var bars = []struct{ by, label, colour string }{
	{"guardrail", "guardrail", "#1a5fb4"},
	{"personal", "guardrail, personal on", "#3584e4"},
	{"purego", "guardrail, pure Go", "#99c1f1"},
	{"redaction", "redaction", "#e66100"},
	{"transform", "transform", "#ffbe6f"},
}

// chart draws throughput on a logarithmic axis, since the contenders lie hundreds of times apart.
func (r *results) chart() []byte {
	const (
		width, left, top, barHeight, gap = 760, 90, 64, 13, 14
		decades, decadeWidth             = 4, 155
	)
	groupHeight := len(bars)*barHeight + gap
	bottom := top + len(r.workloads)*groupHeight
	var svg bytes.Buffer
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="11">`+"\n", width, bottom+24)
	fmt.Fprintf(&svg, `<rect width="100%%" height="100%%" fill="white"/>`+"\n")
	fmt.Fprintf(&svg, `<text x="%d" y="22" font-size="14">MB per CPU second, logarithmic (%s, %s kernel)</text>`+"\n", left, html.EscapeString(r.cpu), kernel.Name())
	for i, bar := range bars {
		x := left + i*(width-left)/len(bars)
		fmt.Fprintf(&svg, `<rect x="%d" y="35" width="11" height="11" fill="%s"/><text x="%d" y="45">%s</text>`+"\n", x, bar.colour, x+16, bar.label)
	}
	for decade := range decades + 1 {
		x := left + decade*decadeWidth
		fmt.Fprintf(&svg, `<path d="M%d %dV%d" stroke="#ddd"/><text x="%d" y="%d" text-anchor="middle">%.0f</text>`+"\n", x, top-6, bottom-6, x, bottom+10, math.Pow10(decade))
	}
	for row, workload := range r.workloads {
		y := top + row*groupHeight
		fmt.Fprintf(&svg, `<text x="%d" y="%d" text-anchor="end" font-size="13">%s</text>`+"\n", left-10, y+len(bars)*barHeight/2+4, workload)
		for i, bar := range bars {
			speed := r.megabytes(workload, bar.by)
			length := max(0, math.Log10(speed)*decadeWidth)
			fmt.Fprintf(&svg, `<rect x="%d" y="%d" width="%.0f" height="%d" fill="%s"/><text x="%.0f" y="%d">%.0f</text>`+"\n",
				left, y+i*barHeight, length, barHeight-1, bar.colour, left+length+4, y+(i+1)*barHeight-3, speed)
		}
	}
	svg.WriteString("</svg>\n")
	return svg.Bytes()
}
