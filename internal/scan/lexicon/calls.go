package lexicon

// Argument says which argument of a function is a secret.
type Argument uint8

const (
	// FirstArgument is a password to hash, and SecondArgument the key for the data in the first.
	FirstArgument Argument = iota + 1
	SecondArgument
	// LaterArgument is any but the first, of a function that may take a password.
	LaterArgument
)

// SecretArgument reads the name of the function that ends at a position.
func (l *Lexicon) SecretArgument(text string, end int) Argument {
	if _, meaning := l.names.longestBefore(text, end); meaning >= hashCall && meaning <= connectCall {
		return FirstArgument + Argument(meaning-hashCall)
	}
	return 0
}
