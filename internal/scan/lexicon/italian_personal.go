package lexicon

//nolint:misspell // These words are not English.
var italianPersonal = Language{Names: []Name{
	{PersonName, "cognome, nome completo, nominativo, intestatario"},
	{AnyName, "nome"},
	{Person, "paziente, titolare, mittente, richiedente, assicurato, contraente, dipendente, passeggero, acquirente"},
	{AnyAddress, "indirizzo, residenza"},
	{PostalCode, "codice postale, codice di avviamento postale"},
	{BirthDate, "data di nascita, data nascita, nato, nata"},
	{AccountNumber, "numero di conto, numero conto, conto corrente"},
	{AnyAccount, "conto"},
	{Passport, "passaporto"},
	{DriversLicense, "patente di guida"},
	{NationalID, "carta d'identità"},
	{ItalyFiscalCode, "codice fiscale, fiscal code"},
}}
