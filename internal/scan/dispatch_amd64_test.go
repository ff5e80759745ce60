//go:build !purego

package scan

// eachKernel runs a test with every kernel that this processor has.
func eachKernel(test func()) {
	hasAVX2, hasAVX512 := useAVX2, useAVX512
	defer func() { useAVX2, useAVX512 = hasAVX2, hasAVX512 }()
	if hasAVX512 {
		test()
	}
	if useAVX512 = false; hasAVX2 {
		test()
	}
	useAVX2 = false
	test()
}
