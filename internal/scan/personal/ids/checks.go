package ids

import (
	"strings"

	"github.com/otel-guardrail/guardrailprocessor/internal/scan/chars"
)

// Each check takes an id that has its row's layout, in capitals and without separators.

func weighted(id Compact, weights ...int) (sum int) {
	for i, weight := range weights {
		sum += id.digit(i) * weight
	}
	return sum
}

func isNINO(id Compact) bool {
	prefix := string(id.chars[:2])
	return !strings.ContainsAny(prefix, "DFIQUV") && prefix[1] != 'O' && !strings.Contains("BG GB KN NK NT TN ZZ", prefix) && id.chars[8] <= 'D'
}

func isNHS(id Compact) bool { return weighted(id, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1)%11 == 0 }

// passesLuhn reads the last ten digits at most, since Sweden's check leaves the century out.
func passesLuhn(id Compact) bool {
	sum := 0
	for i := range min(id.length, 10) {
		d := id.digit(id.length-1-i) << (i % 2)
		sum += d/10 + d%10
	}
	return sum%10 == 0
}

func isCPF(id Compact) bool {
	return weighted(id, 10, 9, 8, 7, 6, 5, 4, 3, 2)*10%11%10 == id.digit(9) && weighted(id, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2)*10%11%10 == id.digit(10) &&
		string(id.chars[:10]) != string(id.chars[1:11])
}

// isAadhaar is Verhoeff's check, in the dihedral group of order 10: 0 to 4 are rotations, and 5 to 9 reflections.
func isAadhaar(id Compact) bool {
	const permutation = "1576283094"
	product := 0
	for i := range id.length {
		d := id.digit(id.length - 1 - i)
		for range i % 8 {
			d = int(permutation[d] - '0')
		}
		turn := d % 5
		if product >= 5 {
			turn = 5 - turn
		}
		product = (product+turn)%5 + 5*(product/5^d/5)
	}
	return product == 0 && id.digit(0) >= 2
}

func isPAN(id Compact) bool { return chars.OneOf(id.chars[3], "PCHFATBLJG") }

func isChineseID(id Compact) bool {
	century, month, day := id.number(6, 8), id.number(10, 12), id.number(12, 14)
	return (century == 19 || century == 20) && month >= 1 && month <= 12 && day >= 1 && day <= 31 &&
		"10X98765432"[weighted(id, 7, 9, 10, 5, 8, 4, 2, 1, 6, 3, 7, 9, 10, 5, 8, 4, 2)%11] == id.chars[17]
}

func isDNI(id Compact) bool {
	if at := strings.IndexByte("XYZ", id.chars[0]); at >= 0 {
		id.chars[0] = '0' + byte(at)
	}
	return chars.Digits.Has(id.chars[0]) && "TRWAGMYFPDXBNJZSQVHLCKE"[id.number(0, 8)%23] == id.chars[8]
}

func isCodiceFiscale(id Compact) bool {
	oddPlaces := [...]int{1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24, 23}
	sum := 0
	for i, c := range id.chars[:15] {
		value := int(c - '0')
		if c >= 'A' {
			value = int(c - 'A')
		}
		if i%2 == 0 {
			value = oddPlaces[value]
		}
		sum += value
	}
	return int(id.chars[15]-'A') == sum%26
}

func isNIR(id Compact) bool {
	// Corsica's departments 2A and 2B count as 19 and 18.
	if at := strings.IndexByte("AB", id.chars[6]); at >= 0 {
		id.chars[5], id.chars[6] = '1', '9'-byte(at)
	}
	return chars.OneOf(id.chars[0], "12") && 97-id.number(0, 13)%97 == id.number(13, 15)
}

func isGermanTaxID(id Compact) bool {
	product := 10
	for i := range 10 {
		product = 2 * ((id.digit(i)+product+9)%10 + 1) % 11
	}
	return id.digit(0) != 0 && (11-product)%10 == id.digit(10)
}

func isBSN(id Compact) bool { return weighted(id, 9, 8, 7, 6, 5, 4, 3, 2, -1)%11 == 0 }

func isPESEL(id Compact) bool { return weighted(id, 1, 3, 7, 9, 1, 3, 7, 9, 1, 3, 1)%10 == 0 }

func isRoutingNumber(id Compact) bool { return weighted(id, 3, 7, 1, 3, 7, 1, 3, 7, 1)%10 == 0 }
