//go:build !amd64 || purego

package scan

func eachKernel(test func()) { test() }
