package lexicon

//nolint:misspell // These words are not English.
var swedishPersonal = Language{Names: []Name{
	{PersonName, "förnamn, efternamn, fullständigt namn, kundnamn, kontoinnehavare"},
	{AnyName, "namn"},
	{Person, "kund, mottagare, avsändare, kontaktperson, låntagare, försäkringstagare, köpare, säljare, anställd, underskrift"},
	{Street, "gatuadress, postadress, leveransadress"},
	{AnyAddress, "adress"},
	{PostalCode, "postnummer"},
	{BirthDate, "födelsedatum, född"},
	{PIN, "pinkod"},
	{DriversLicense, "körkortsnummer"},
	{SwedenPersonalNumber, "personnummer"},
}}
