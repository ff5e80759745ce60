package configs

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"github.com/otel-guardrail/guardrailprocessor/e2e/internal/harness"
)

// page is what a Markdown file points at, and what can be pointed at in it.
type page struct {
	name    string
	anchors map[string]bool
	links   []string
	blocks  []block
	// spans are the pieces of code within sentences.
	spans []string
}

type block struct {
	language, text string
	line           int
}

// pages reads every Markdown file of the repository.
func pages(t *testing.T) []page {
	repository := os.DirFS(harness.Path("."))
	var all []page
	require.NoError(t, fs.WalkDir(repository, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (name == "_build" || name == ".git" || entry.Name() == "node_modules") {
			return fs.SkipDir
		}
		if err != nil || path.Ext(name) != ".md" {
			return err
		}
		markdown, err := fs.ReadFile(repository, name)
		all = append(all, readPage(name, markdown))
		return err
	}))
	return all
}

var (
	htmlLink   = regexp.MustCompile(`\b(?:href|src)="([^"]+)"`)
	htmlAnchor = regexp.MustCompile(`<a (?:id|name)="([^"]+)"`)
)

func readPage(name string, markdown []byte) page {
	p := page{name: name, anchors: map[string]bool{}}
	document := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(markdown))
	_ = ast.Walk(document, func(node ast.Node, entering bool) (ast.WalkStatus, error) { // This visitor never fails.
		if entering {
			p.visit(node, markdown)
		}
		return ast.WalkContinue, nil
	})
	return p
}

func (p *page) visit(node ast.Node, markdown []byte) {
	switch node := node.(type) {
	case *ast.Heading:
		p.addHeading(words(node, markdown))
	case *ast.Link:
		p.links = append(p.links, string(node.Destination))
	case *ast.Image:
		p.links = append(p.links, string(node.Destination))
	case *ast.CodeSpan:
		p.spans = append(p.spans, words(node, markdown))
	case *ast.HTMLBlock:
		p.addHTML(string(node.Lines().Value(markdown)))
	case *ast.RawHTML:
		p.addHTML(string(node.Segments.Value(markdown)))
	case *ast.FencedCodeBlock:
		if node.Lines().Len() > 0 {
			line := bytes.Count(markdown[:node.Lines().At(0).Start], []byte("\n"))
			p.blocks = append(p.blocks, block{string(node.Language(markdown)), string(node.Lines().Value(markdown)), line})
		}
	}
}

func words(node ast.Node, markdown []byte) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Segment.Value(markdown))
	}
	var all string
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		all += words(child, markdown)
	}
	return all
}

var notInAnchors = regexp.MustCompile(`[^\pL\pN _-]`)

// addHeading names the anchor as GitHub does.
func (p *page) addHeading(heading string) {
	first := strings.ReplaceAll(notInAnchors.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
	anchor := first
	for n := 1; p.anchors[anchor]; n++ {
		anchor = fmt.Sprintf("%s-%d", first, n)
	}
	p.anchors[anchor] = true
}

func (p *page) addHTML(html string) {
	for _, match := range htmlLink.FindAllStringSubmatch(html, -1) {
		p.links = append(p.links, match[1])
	}
	for _, match := range htmlAnchor.FindAllStringSubmatch(html, -1) {
		p.anchors[match[1]] = true
	}
}
