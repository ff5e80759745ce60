package words

// Hint is a set of the reasons to read a word properly. It comes from a small table, with no loop over the letters and
// hardly a branch. A word may get a hint that it does not deserve, and never lacks one that it does.
type Hint uint8

const (
	// LeadsName can change what the next word is taken for.
	LeadsName Hint = 1 << iota
	// NamesNumber is in the name of a field for a date or a number, and MayFill can stand between that and the value.
	NamesNumber
	MayFill
	// FollowsNumber is a month or a kind of street.
	FollowsNumber
	standsAlone
	// streetEnding is the hint of a word's last endingLetters letters.
	streetEnding
	// FollowsName can go on with a name, or show that one stands before it.
	FollowsName

	hintsBefore = LeadsName | NamesNumber | MayFill
)

const (
	hintBits, aloneBits, neverBits = 14, 17, 12
	endingLetters                  = 3

	eachByte, highBits, caseBits = 0x0101010101010101, 0x8080808080808080, 0x2020202020202020
)

// hints are looked up by up to eight letters: a word's first for FollowsNumber, FollowsName and standsAlone, and its last for the others.
type hints struct {
	common [1 << hintBits]Hint
	// alone has a bit for each hash, since there are many names.
	alone [1 << aloneBits / 8]byte
	// never holds more bits of the hash, since a wrong guess would lose a name.
	never [1 << neverBits]uint16
}

func hashOfLetters(letters uint64) uint64 { return (letters | caseBits) * mixer }

func (h *hints) of(letters uint64) *Hint { return &h.common[hashOfLetters(letters)>>(64-hintBits)] }

func neverMark(hash uint64) uint16 { return uint16(hash>>(48-neverBits)) | 1 }

// spelled returns a word's first and last letters without their accents, the last one in the lowest byte.
func spelled(w *Word) (first, last uint64) {
	for i := min(int(w.Letters), tailLetters) - 1; i >= 0; i-- {
		if last = last<<8 | w.tail>>(i*letterBits)&31 | 0x40; first>>56 == 0 {
			first = last
		}
	}
	return first, last
}

// addNever keeps the earlier of two words that share a place.
func (h *hints) addNever(w *Word) {
	first, _ := spelled(w)
	if hash := hashOfLetters(first); w.script == 0 && w.Letters > 1 && w.Letters < 8 && h.never[hash>>(64-neverBits)] == 0 {
		h.never[hash>>(64-neverBits)] = neverMark(hash)
	}
}

func (h *hints) add(w *Word, hint Hint) {
	if w.script != 0 || hint == 0 {
		return
	}
	first, last := spelled(w)
	*h.of(last) |= hint & hintsBefore
	*h.of(first) |= hint & (FollowsNumber | FollowsName)
	*h.of(last & (1<<(8*endingLetters) - 1)) |= when(w.Letters >= endingLetters, hint&streetEnding)
	if at := hashOfLetters(first) >> (64 - aloneBits); hint&standsAlone != 0 {
		h.alone[at/8] |= 1 << (at % 8)
	}
}

func hintsOf(class Class) (hint Hint) {
	for _, row := range [...]struct {
		hint  Hint
		class Class
	}{
		{LeadsName, Title | Naming | Greeting | Closing | Relation | Copula | PlacePrefix},
		{MayFill, Filler},
		{FollowsNumber, Month | StreetBefore | LooseStreetBefore | StreetAfter},
		{FollowsName, Particle | Speech},
		{standsAlone, FirstName | Frequent | Month},
		{streetEnding, StreetEnding | StreetThenNumber},
	} {
		if class&row.class != 0 {
			hint |= row.hint
		}
	}
	return hint
}

// when returns a hint if a condition holds, without a branch.
func when(holds bool, hint Hint) Hint { return Hint(-Bit(holds)) & hint }
