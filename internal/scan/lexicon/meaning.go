package lexicon

// Meaning is what a field's name says that its value is.
type Meaning uint8

const (
	Nothing Meaning = iota
	// SecurityCode is the three or four digits that go with a card.
	SecurityCode
	Password
	Secret
	Cookie
	Authorization
	// LikelySecret is a name such as "token", which has harmless meanings too. Its value must look generated.
	LikelySecret

	// PersonName is a person's name, or a part of it.
	PersonName
	// AnyName is "name", and NamePart "first" or "family", which are a person's only in some places.
	AnyName
	NamePart
	// Person is a role such as "customer", whose value may be a name or a record.
	Person
	Street
	// AnyAddress may be a host's or memory's too.
	AnyAddress
	PostalCode
	BirthDate
	PIN
	AccountNumber
	// AnyAccount may be a customer's or a cloud's too.
	AnyAccount
	Passport
	DriversLicense
	// NationalID is any country's, where the name does not say which.
	NationalID
	BrazilCPF
	BritainNHS
	BritainNINO
	CanadaSIN
	ChinaResidentID
	FranceNIR
	GermanyTaxID
	IndiaAadhaar
	IndiaPAN
	ItalyFiscalCode
	NetherlandsBSN
	PolandPESEL
	SpainDNI
	SwedenPersonalNumber
	USRoutingNumber

	// keyWord, tokenWord, passWord and signatureWord are endings that the word before them decides.
	keyWord
	tokenWord
	passWord
	signatureWord
	// trailer can follow the telling word, as in DB_PASSWORD_PROD.
	trailer
	// codeWord names a credential only in a query string, and loginCall a function that takes a user and a password.
	codeWord
	loginCall
	// hashCall, keyCall and connectCall are functions with a secret in each kind of Argument.
	hashCall
	keyCall
	connectCall
	// landmark is a field by which the answer of a store is known.
	landmark

	MeaningCount
)

func (m Meaning) IsSecret() bool { return m >= Password && m <= LikelySecret }
