package main

import "bytes"

// fixedTables returns the tables that do not depend on the literals.
func fixedTables() (tables [probeLowTable][16]byte) {
	for bit, members := range groups {
		for _, c := range []byte(members) {
			tables[groupLowTable][c&15] |= 1 << bit
			tables[groupHighTable][c>>4] |= 1 << bit
		}
	}
	// No ASCII character equals the filling.
	tables[separatorTable] = constant(0x80)
	for _, c := range []byte(separators) {
		if tables[separatorTable][c&15] != 0x80 {
			panic("two separators have one low nibble")
		}
		tables[separatorTable][c&15] = c
	}
	// A saturating sum with a floor has its top bit set if the byte has that bit, or a higher one.
	tables[letterFloorTable], tables[tokenFloorTable] = constant(0x80-1<<lateLetterBit), constant(0x80-1<<underscoreBit)
	tables[topBitTable], tables[onesTable] = constant(0x80), constant(0xff)
	return tables
}

func constant(c byte) [16]byte { return [16]byte(bytes.Repeat([]byte{c}, 16)) }

// classMembers returns the ASCII characters of each class, as byteRules finds them.
func classMembers() [classCount]string {
	letters := groups[earlyLetterBit] + groups[lateLetterBit]
	return [classCount]string{
		letterPlane:    letters,
		tokenPlane:     letters + groups[digitBit] + groups[keySignBit] + groups[underscoreBit],
		digitPlane:     groups[digitBit],
		jointPlane:     groups[jointBit],
		spacingPlane:   groups[spacingBit],
		separatorPlane: separators,
	}
}
