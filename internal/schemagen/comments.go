package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"strings"
)

const module = "github.com/otel-guardrail/guardrailprocessor"

// comments holds the doc comments of fields: by package path, then by "Type.Field".
type comments map[string]map[string]string

func (c comments) of(owner reflect.Type, field string) (string, error) {
	path := owner.PkgPath()
	if c[path] == nil {
		var err error
		if c[path], err = readComments(filepath.Join(root, strings.TrimPrefix(path, module))); err != nil {
			return "", err
		}
	}
	comment := c[path][owner.Name()+"."+field]
	if !strings.HasPrefix(comment, field+" ") {
		return "", fmt.Errorf("%s.%s needs a comment for users that starts with its name", owner, field)
	}
	return comment, nil
}

func readComments(dir string) (map[string]string, error) {
	files, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, err
	}
	found := map[string]string{}
	for _, name := range files {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok {
				addComments(found, spec)
			}
		}
	}
	return found, nil
}

func addComments(found map[string]string, spec *ast.TypeSpec) {
	structure, ok := spec.Type.(*ast.StructType)
	if !ok {
		return
	}
	for _, field := range structure.Fields.List {
		for _, name := range field.Names {
			found[spec.Name.Name+"."+name.Name] = strings.Join(strings.Fields(field.Doc.Text()), " ")
		}
	}
}
